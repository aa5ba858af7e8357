package org.pipelab.plugins.reference.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pipelab.input.Wording;
import org.pipelab.model.Conditions;
import org.pipelab.model.Distribution;
import org.pipelab.model.Network;
import org.pipelab.model.Problem;
import org.pipelab.model.Signal;
import org.pipelab.model.Vertex;
import org.pipelab.plugins.reference.curve.Piecewise;
import org.pipelab.plugins.reference.laplace.Contour;
import org.pipelab.plugins.reference.laplace.Datum;

/** A steady problem with its data fitted, ready to be transformed. Making one refuses what cannot be solved. */
final class Model {
    /** Growth beyond exp(50) within the problem's time leaves no digits to the parts that do not grow. */
    private static final double MOST_GROWTH = 50;
    /** A term of a separated load is a difference, and known only to this share of the whole load. */
    private static final double TERM_NOISE = 1e-14;

    private static final double[] NO_BREAKS = {};

    final Network network;
    final Conditions conditions;
    final List<Duct> ducts;
    final Contour contour;
    /** By pipe: the parts whose sum is the solution without ends. */
    final List<List<Particular>> particulars = new ArrayList<>();
    /** By vertex: its value or its supply, or else zero. */
    final List<Datum> inputs = new ArrayList<>();
    /** By vertex: its source. */
    final List<Datum> sources = new ArrayList<>();
    /** All data that vary in time, each once. */
    final List<Datum> varying = new ArrayList<>();
    /** The times at which the vertices' data are known to break, ascending. */
    final double[] breaks;
    /** The most that an error can grow by. */
    final double growthFactor;

    private final double end;
    private final double tolerance;
    private final DoubleStream.Builder allBreaks = DoubleStream.builder();

    /** @param tolerance the share of a load's effect that its Fourier modes may miss */
    Model(Problem problem, double tolerance) {
        this.tolerance = tolerance;
        if (problem.periodCount() > 1) {
            throw Refusal.because(
                    "it needs steady flows, and these change at t = " + Wording.number(problem.periodStart(1)));
        }
        network = problem.network();
        conditions = problem.conditions(0);
        end = problem.end();
        ducts = IntStream.range(0, network.pipes().size())
                .mapToObj(pipe -> Duct.of(problem.network(), conditions, pipe))
                .toList();
        double growth = growth(network, ducts);
        if (growth * end > MOST_GROWTH) {
            throw Refusal.because("a negative decay lets values grow by exp(" + Wording.number(growth * end)
                    + "), and the limit is exp(" + Wording.number(MOST_GROWTH) + ")");
        }
        growthFactor = Math.exp(growth * end);
        contour = new Contour(end, growth);
        readVertices();
        breaks = allBreaks.build().sorted().distinct().toArray();
        for (Duct duct : ducts) {
            List<Particular> parts = new ArrayList<>();
            addStart(duct, parts);
            addLoads(duct, parts);
            particulars.add(parts);
        }
    }

    /** By the maximum principle nothing grows faster than the most negative decay allows. */
    private static double growth(Network network, List<Duct> ducts) {
        DoubleStream stored = network.vertices().stream()
                .filter(vertex -> vertex.value().isEmpty())
                .mapToDouble(Vertex::decay);
        return DoubleStream.concat(stored, ducts.stream().mapToDouble(Duct::decay))
                .map(decay -> -decay)
                .reduce(0, Math::max);
    }

    private void readVertices() {
        Datum zero = Datum.constantRate(0, end);
        Map<Signal, Datum> values = new HashMap<>();
        Map<Signal, Datum> rates = new HashMap<>();
        boolean[] besidePipe = new boolean[network.vertices().size()];
        ducts.forEach(duct -> besidePipe[duct.inlet()] = besidePipe[duct.outlet()] = true);
        for (int v = 0; v < besidePipe.length; v++) {
            Vertex vertex = network.vertices().get(v);
            if (conditions.volumeRate(v) != 0 && vertex.value().isEmpty()) {
                throw Refusal.because("the volume of vertex '" + vertex.id() + "' changes");
            }
            inputs.add((conditions.suppliedFlow(v) > 0 ? vertex.supply() : vertex.value())
                    .map(signal -> values.computeIfAbsent(
                            signal, fresh -> listed(Datum.value(checked(fresh, vertex), end, breaksOf(fresh)))))
                    .orElse(zero));
            sources.add(
                    vertex.volume() > 0 || !besidePipe[v]
                            ? rates.computeIfAbsent(
                                    vertex.source(),
                                    fresh -> listed(Datum.rate(checked(fresh, vertex), end, breaksOf(fresh), 0)))
                            : zero);
        }
    }

    private static DoubleUnaryOperator checked(Signal signal, Vertex vertex) {
        return time -> {
            double value = signal.at(time);
            if (!Double.isFinite(value)) {
                throw Refusal.notFinite(vertex.origin(), "a datum of vertex '" + vertex.id() + "'", time);
            }
            return value;
        };
    }

    private double[] breaksOf(Signal signal) {
        double[] inside = Arrays.stream(signal.breaks())
                .filter(time -> time > 0 && time < end)
                .toArray();
        Arrays.stream(inside).forEach(allBreaks);
        return inside;
    }

    private Datum listed(Datum datum) {
        if (!datum.isConstant()) {
            varying.add(datum);
        }
        return datum;
    }

    private static void addStart(Duct duct, List<Particular> parts) {
        Distribution initial = duct.pipe().initial();
        if (initial.variesInSpace()) {
            parts.add(new ShapedStart(
                    duct, Shapes.continued(y -> duct.read(initial, "initial value", y, 0), duct.length(), 0)));
            return;
        }
        double value = duct.read(initial, "initial value", 0, 0);
        if (value != 0) {
            parts.add(new UniformStart(value, duct.decay()));
        }
    }

    private void addLoads(Duct duct, List<Particular> parts) {
        Distribution source = duct.pipe().source();
        DoubleBinaryOperator load =
                (y, time) -> duct.read(source, "source", y, time) / duct.pipe().capacity();
        double steady = duct.decay() * duct.ambient();
        if (source.variesInSpace() && source.variesInTime()) {
            addSeparated(duct, load, parts);
        } else if (source.variesInSpace()) {
            Piecewise shape = Shapes.continued(y -> load.applyAsDouble(y, 0), duct.length(), 0);
            parts.add(new ShapedLoad(duct, shape, Datum.constantRate(1, end), end, tolerance * shape.scale() * end));
        } else if (source.variesInTime()) {
            Datum strength = Datum.rate(time -> load.applyAsDouble(0, time), end, NO_BREAKS, 0);
            parts.add(new UniformLoad(listed(strength), duct.decay()));
        } else {
            steady += load.applyAsDouble(0, 0);
        }
        if (steady != 0) {
            parts.add(new UniformLoad(Datum.constantRate(steady, end), duct.decay()));
        }
    }

    private void addSeparated(Duct duct, DoubleBinaryOperator load, List<Particular> parts) {
        Separation sum = Separation.of(load, duct.length(), end)
                .orElseThrow(() -> Refusal.because("the source of pipe '"
                        + duct.pipe().id() + "' is no sum of up to " + Separation.MOST_TERMS
                        + " products of a function of x and a function of t"));
        for (int i = 0; i < sum.terms(); i++) {
            int term = i;
            double error = TERM_NOISE * sum.size(0);
            Piecewise shape = Shapes.continued(y -> sum.shape(term, y), duct.length(), error / sum.size(term));
            Datum strength = Datum.rate(time -> sum.strength(term, time), end, NO_BREAKS, error);
            parts.add(new ShapedLoad(duct, shape, listed(strength), end, tolerance * sum.size(0) * end));
        }
    }

    /** The error that fitting the data leaves anywhere in the network, by a measure of the pipes' own errors. */
    double misfit(ToDoubleFunction<Particular> measure) {
        double inPipes = particulars.stream()
                .mapToDouble(parts -> parts.stream().mapToDouble(measure).sum())
                .reduce(0, Math::max);
        double inTime = varying.stream().mapToDouble(datum -> datum.misfit(end)).reduce(0, Math::max);
        return growthFactor * (inPipes + inTime);
    }

    /** The solution of a pipe without ends, as a function of y. */
    DoubleUnaryOperator particular(int pipe, double time) {
        DoubleUnaryOperator sum = y -> 0;
        for (Particular part : particulars.get(pipe)) {
            DoubleUnaryOperator before = sum;
            DoubleUnaryOperator own = part.at(time);
            sum = y -> before.applyAsDouble(y) + own.applyAsDouble(y);
        }
        return sum;
    }
}
