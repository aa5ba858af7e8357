package org.pipelab.internal.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A small matrix on each cell of a tile: {@code outputs[r][cell] = Σ_c entry[r][c][cell] · inputs[c][cell]}. Each entry
 * is an array along the cells, so one short loop, which the JIT compiler vectorises, serves every size of matrix.
 */
final class CellwiseMap {
    private static final int TERMS_PER_PASS = 3;
    private static final double[] SHARED_ZEROS = new double[1024];

    private final int cells;

    /** For each row the entries that are not zero everywhere, padded with zeros to whole passes, and their columns. */
    private final double[][][] entries;

    private final int[][] columns;

    private CellwiseMap(Builder builder) {
        cells = builder.cells;
        double[] zeros = cells <= SHARED_ZEROS.length ? SHARED_ZEROS : new double[cells];
        int rows = builder.entries.length / builder.columns;
        entries = new double[rows][][];
        columns = new int[rows][];
        for (int row = 0; row < rows; row++) {
            double[][] kept = new double[builder.columns + TERMS_PER_PASS][];
            Arrays.fill(kept, zeros);
            columns[row] = new int[kept.length];
            int count = 0;
            for (int column = 0; column < builder.columns; column++) {
                double[] entry = builder.entries[row * builder.columns + column];
                if (entry != null) {
                    kept[count] = entry;
                    columns[row][count++] = column;
                }
            }
            int passes = Math.max(1, (count + TERMS_PER_PASS - 1) / TERMS_PER_PASS);
            entries[row] = Arrays.copyOf(kept, passes * TERMS_PER_PASS);
        }
    }

    void apply(double[][] inputs, double[][] outputs) {
        for (int row = 0; row < entries.length; row++) {
            double[][] e = entries[row];
            int[] c = columns[row];
            set(cells, outputs[row], e[0], inputs[c[0]], e[1], inputs[c[1]], e[2], inputs[c[2]]);
            for (int t = TERMS_PER_PASS; t < e.length; t += TERMS_PER_PASS) {
                add(cells, outputs[row], e[t], inputs[c[t]], e[t + 1], inputs[c[t + 1]], e[t + 2], inputs[c[t + 2]]);
            }
        }
    }

    // One more array or operation in these loops, and Java 17 no longer vectorises them.

    private static void set(int cells, double[] out, double[] a, double[] x, double[] b, double[] y, double[] c, double[] z) {
        for (int i = 0; i < cells; i++) {
            out[i] = a[i] * x[i] + b[i] * y[i] + c[i] * z[i];
        }
    }

    private static void add(int cells, double[] out, double[] a, double[] x, double[] b, double[] y, double[] c, double[] z) {
        for (int i = 0; i < cells; i++) {
            out[i] += a[i] * x[i] + b[i] * y[i] + c[i] * z[i];
        }
    }

    /** Collects the matrices of runs of equal cells. */
    static final class Builder {
        private final int cells;
        private final int columns;
        private final double[] @Nullable [] entries;

        Builder(int cells, int rows, int columns) {
            this.cells = cells;
            this.columns = columns;
            entries = new double[rows * columns][];
        }

        /** Gives the cells from first up to end one matrix, flat and row by row. */
        void set(int first, int end, double[] matrix) {
            for (int i = 0; i < entries.length; i++) {
                double value = matrix[i];
                if (value != 0) {
                    double[] entry = entries[i];
                    if (entry == null) {
                        entry = new double[cells];
                        entries[i] = entry;
                    }
                    for (int cell = first; cell < end; cell++) {
                        entry[cell] = value;
                    }
                }
            }
        }

        CellwiseMap build() {
            return new CellwiseMap(this);
        }
    }
}
