package org.pipelab.internal.solver;

import java.util.Arrays;
import org.pipelab.algebra.GaussRule;
import org.pipelab.algebra.Legendre;
import org.pipelab.internal.plan.PipeCells;
import org.pipelab.model.Distribution;
import org.pipelab.model.End;

/** The L2 projection of a function onto the Legendre polynomials of each cell. */
final class Projection {
    private final GaussRule rule;

    /** By point and coefficient: weight · (2m + 1) · P_m. */
    private final double[][] weights;

    Projection(int coefficients, int points) {
        rule = GaussRule.of(points);
        weights = new double[points][coefficients];
        for (int q = 0; q < points; q++) {
            Legendre.values(rule.position(q), weights[q]);
            for (int m = 0; m < coefficients; m++) {
                weights[q][m] *= rule.weight(q) * (2 * m + 1);
            }
        }
    }

    /** Writes the coefficients of (function + shift) · scale on a segment. A function that is constant in x needs one row. */
    void project(
            Distribution function,
            double time,
            PipeCells pipe,
            Tile.Segment segment,
            double shift,
            double scale,
            double[][] rows) {
        double speed = Math.abs(pipe.velocity());
        int end = segment.offset() + segment.cells();
        for (double[] row : rows) {
            Arrays.fill(row, segment.offset(), end, 0);
        }
        if (!function.variesInSpace()) {
            Arrays.fill(rows[0], segment.offset(), end, (function.at(0, time, speed) + shift) * scale);
            return;
        }
        for (int i = segment.offset(); i < end; i++) {
            int cell = segment.firstCell() + i - segment.offset();
            for (int q = 0; q < weights.length; q++) {
                double x = pipe.grid().distance(End.LEFT, cell)
                        + rule.position(q) * pipe.grid().width(cell);
                double value = (function.at(x, time, speed) + shift) * scale;
                for (int m = 0; m < rows.length; m++) {
                    rows[m][i] += weights[q][m] * value;
                }
            }
        }
    }
}
