package org.pipelab.testkit;

import org.pipelab.time.Evolution;
import org.pipelab.time.March;
import org.pipelab.time.StageSolver;
import org.pipelab.time.Stages;
import org.pipelab.time.State;
import org.pipelab.time.Stepper;

/** Radau IIA with two stages, for the contracts of the other kinds. It is L-stable and exact on quadratics in time. */
final class PartnerStepper implements Stepper {
    private static final double[][] MATRIX = {{5.0 / 12, -1.0 / 12}, {0.75, 0.25}};
    private static final double[] NODES = {1.0 / 3, 1};

    @Override
    public int order() {
        return 3;
    }

    @Override
    public int denseOrder() {
        return 3;
    }

    @Override
    public March start(Evolution system, State initial, double step) {
        StageSolver solver = system.factor(Stages.rungeKutta(MATRIX, MATRIX[MATRIX.length - 1], NODES, step));
        State before = system.newState();
        return new March() {
            @Override
            public State advance(double time) {
                before.set(initial);
                solver.solve(before, time, initial);
                return initial;
            }

            @Override
            public void interpolate(double s, State into) {
                double[] lagrange = {4.5 * s * (1 - s), s * (3 * s - 1) / 2};
                solver.combine((1 - s) * (1 - 3 * s), lagrange, into);
            }
        };
    }
}
