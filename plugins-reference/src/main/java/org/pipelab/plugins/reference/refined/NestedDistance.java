package org.pipelab.plugins.reference.refined;

import org.pipelab.algebra.GaussRule;
import org.pipelab.algebra.Legendre;
import org.pipelab.mesh.Grid;
import org.pipelab.simulation.Solution;

/** The distance of two solutions when each cell of one is cut into equal parts in the other. Not thread-safe. */
final class NestedDistance {
    /** By part, then m, then n ≥ m: the coefficient of the part's P_m in the whole cell's P_n. */
    private final double[][][] restriction;

    private final double[] squaredNorms;
    private final double[] whole;
    private final double[] part;

    NestedDistance(int degree, int parts) {
        whole = new double[degree + 1];
        part = new double[degree + 1];
        squaredNorms = new double[degree + 1];
        restriction = new double[parts][degree + 1][degree + 1];
        GaussRule rule = GaussRule.of(degree + 1);
        for (int i = 0; i < parts; i++) {
            for (int q = 0; q <= degree; q++) {
                Legendre.values(rule.position(q), part);
                Legendre.values((i + rule.position(q)) / parts, whole);
                for (int m = 0; m <= degree; m++) {
                    squaredNorms[m] = 1.0 / ((2 * m + 1) * parts);
                    for (int n = m; n <= degree; n++) {
                        restriction[i][m][n] += (2 * m + 1) * rule.weight(q) * part[m] * whole[n];
                    }
                }
            }
            restriction[i][0][0] = 1;
        }
    }

    /** ∫ (coarse − fine)² over a pipe, by Parseval's identity on each part. */
    double squared(Solution coarse, Solution fine, int pipe, Grid coarseGrid) {
        double sum = 0;
        for (int cell = 0; cell < coarseGrid.cells(); cell++) {
            coarse.coefficients(pipe, cell, whole);
            double mean = 0;
            for (int i = 0; i < restriction.length; i++) {
                fine.coefficients(pipe, cell * restriction.length + i, part);
                for (int m = 0; m < part.length; m++) {
                    double[] row = restriction[i][m];
                    double gap = part[m];
                    for (int n = m; n < row.length; n++) {
                        gap -= row[n] * whole[n];
                    }
                    mean += squaredNorms[m] * gap * gap;
                }
            }
            sum += coarseGrid.width(cell) * mean;
        }
        return sum;
    }
}
