package org.pipelab.plugins.time;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pipelab.plugin.Option;
import org.pipelab.plugin.Options;
import org.pipelab.time.Evolution;
import org.pipelab.time.March;
import org.pipelab.time.StageSolver;
import org.pipelab.time.Stages;
import org.pipelab.time.State;
import org.pipelab.time.Stepper;
import org.pipelab.time.StepperPlugin;

/** Radau IIA with s stages. The last stage is the result, and the collocation polynomial the dense output. */
@Component
public final class RadauIia implements StepperPlugin {
    private static final Option<Integer> STAGES = Option.integer(
                    "stages", "number of stages s; the order is 2s-1", 1, 5)
            .orElse(3);

    @Override
    public String id() {
        return "radau-iia";
    }

    @Override
    public String summary() {
        return "Radau IIA collocation: L-stable, of order 1 to 9";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(STAGES);
    }

    @Override
    public Stepper create(Options options) {
        return new Collocation(new RadauTableau(options.get(STAGES)));
    }

    private record Collocation(RadauTableau tableau) implements Stepper {
        @Override
        public int order() {
            return 2 * tableau.stages() - 1;
        }

        @Override
        public int denseOrder() {
            return Math.min(order(), tableau.stages() + 1);
        }

        @Override
        public March start(Evolution system, State initial, double step) {
            double[][] matrix = tableau.matrix();
            StageSolver solver =
                    system.factor(Stages.rungeKutta(matrix, matrix[matrix.length - 1], tableau.nodes(), step));
            double[] weights = new double[tableau.stages()];
            return new TwoStateMarch(system.newState(), initial, solver::solve) {
                @Override
                public void interpolate(double fraction, State into) {
                    double weightOfStart = 1;
                    for (int stage = 0; stage < weights.length; stage++) {
                        weights[stage] = tableau.denseWeight(stage, fraction);
                        weightOfStart -= weights[stage];
                    }
                    solver.combine(weightOfStart, weights, into);
                }
            };
        }
    }
}
