package org.pipelab.plugins.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipelab.model.Distribution;
import org.pipelab.model.Hydraulics;
import org.pipelab.model.Pipe;
import org.pipelab.model.Problem;
import org.pipelab.plugin.Options;
import org.pipelab.scheme.Cell;
import org.pipelab.scheme.Element;
import org.pipelab.scheme.Scheme;
import org.pipelab.simulation.Discretization;
import org.pipelab.simulation.Method;
import org.pipelab.simulation.Simulation;
import org.pipelab.time.Stepper;
import org.pipelab.time.StepperPlugin;

/** The steppers on u' = −decay u + source(t), which is one cell of still water. */
class ScalarEquationTest {
    private static final Scheme ONE_VALUE = new Scheme() {
        @Override
        public int degree() {
            return 0;
        }

        @Override
        public double order() {
            return 1;
        }

        @Override
        public Element element(Cell cell) {
            Element element = new Element(cell);
            element.setSolution(element.newPolynomial(0));
            element.addMass(element.solution());
            return element;
        }
    };

    private static Stepper stepper(StepperPlugin plugin) {
        return plugin.create(Options.of(plugin, Map.of()));
    }

    private static Stepper radau(int stages) {
        return new RadauIia().create(Options.of(new RadauIia(), Map.of("stages", stages)));
    }

    /** The value at time 1, from u(0) = 1, after equal steps in equal spans. */
    private static double solve(Stepper stepper, double decay, Distribution source, int steps, int spans) {
        double[] starts = IntStream.range(0, spans)
                .mapToDouble(span -> (double) span / spans)
                .toArray();
        Problem problem = Problem.builder()
                .pipe(Pipe.builder("e", "a", "b")
                        .decay(decay)
                        .source(source)
                        .initial(Distribution.constant(1))
                        .build())
                .hydraulics(Hydraulics.of(starts, Collections.nCopies(spans, pipe -> 0)))
                .end(1)
                .build();
        Method method = Method.builder(ONE_VALUE, (pipe, widths) -> widths.accept(1), stepper)
                .size(1)
                .step(1.0 / steps)
                .build();
        try (Simulation run = Discretization.of(problem, method).start()) {
            IntStream.range(0, steps).forEach(step -> assertThat(run.advance()).isTrue());
            return run.solution().value(0, 0, 0.5);
        }
    }

    private static double decayed(Stepper stepper, double z, int steps) {
        return solve(stepper, -z * steps, Distribution.constant(0), steps, 1);
    }

    /** The numerator of the (k, j) Padé approximant of exp z. */
    private static double pade(int k, int j, double z) {
        double term = 1;
        double sum = 1;
        for (int i = 0; i < k; i++) {
            term *= z * (k - i) / ((k + j - i) * (i + 1));
            sum += term;
        }
        return sum;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, -0.5, -7, -1e8})
    void eachStepperHasItsStabilityFunction(double z) {
        Offset<Double> rounding = within(1e-12);
        for (int s = 1; s <= 5; s++) {
            assertThat(decayed(radau(s), z, 1)).isCloseTo(pade(s - 1, s, z) / pade(s, s - 1, -z), rounding);
        }
        assertThat(decayed(stepper(new ImplicitEuler()), z, 1)).isCloseTo(1 / (1 - z), rounding);
        assertThat(decayed(stepper(new CrankNicolson()), z, 1)).isCloseTo((2 + z) / (2 - z), rounding);
        double gamma = (2 - Math.sqrt(2)) / 2;
        double first = (1 + (1 - 2 * gamma) * z) / Math.pow(1 - gamma * z, 2);
        assertThat(decayed(stepper(new Sdirk2()), z, 1)).isCloseTo(first, rounding);
        double second = (4 * first - 1) / (3 - 2 * z);
        assertThat(decayed(stepper(new Bdf2()), z, 3)).isCloseTo((4 * second - first) / (3 - 2 * z), rounding);
    }

    private static double order(Stepper stepper, int steps, IntUnaryOperator spans) {
        Distribution source = (x, t, speed) -> Math.cos(2 * t) - 2 * Math.sin(2 * t); // u = cos 2t
        IntToDoubleFunction error =
                count -> Math.abs(solve(stepper, 1, source, count, spans.applyAsInt(count)) - Math.cos(2));
        return Math.log(error.applyAsDouble(steps) / error.applyAsDouble(2 * steps)) / Math.log(2);
    }

    @ParameterizedTest
    @CsvSource({"1, 64", "2, 16", "3, 8", "4, 4", "5, 2"})
    void radauHasTheOrderTwoSMinusOne(int stages, int steps) {
        assertThat(order(radau(stages), steps, count -> 1)).isCloseTo(2 * stages - 1, within(0.2));
    }

    static Stream<StepperPlugin> secondOrder() {
        return Stream.of(new CrankNicolson(), new Bdf2(), new Sdirk2());
    }

    @ParameterizedTest
    @MethodSource("secondOrder")
    void theOrderIsTwoHoweverShortTheSpansAre(StepperPlugin plugin) {
        for (IntUnaryOperator spans : List.<IntUnaryOperator>of(steps -> 1, steps -> steps / 2, steps -> steps)) {
            assertThat(order(stepper(plugin), 64, spans)).isCloseTo(2, within(0.1));
        }
    }
}
