package org.pipelab.algebra;

import org.pipelab.internal.dense.Subnormals;

/** The LU factors of a {@link SparseSystem}. Solves allocate nothing, and share one workspace: not thread-safe. */
public final class SparseFactors {
    private final boolean complex;
    private final double[] rowScales;
    private final int[] pivotOfRow;
    private final int[] columnOrder;
    private final SparseSystem.Columns lower;
    private final SparseSystem.Columns upper;
    private final double[] work;

    /** In each column the unit diagonal of L comes first, and the diagonal of U last; that one is inverted here. */
    SparseFactors(
            boolean complex,
            double[] rowScales,
            int[] pivotOfRow,
            int[] columnOrder,
            SparseSystem.Columns lower,
            SparseSystem.Columns upper) {
        this.complex = complex;
        this.rowScales = rowScales;
        this.pivotOfRow = pivotOfRow;
        this.columnOrder = columnOrder;
        this.lower = lower;
        this.upper = upper;
        work = new double[(complex ? 2 : 1) * rowScales.length];
        double[] values = upper.values;
        for (int column = 0; column < rowScales.length; column++) {
            int diagonal = upper.starts[column + 1] - 1;
            if (complex) {
                double square = values[2 * diagonal] * values[2 * diagonal]
                        + values[2 * diagonal + 1] * values[2 * diagonal + 1];
                values[2 * diagonal] /= square;
                values[2 * diagonal + 1] /= -square;
            } else {
                values[diagonal] = 1 / values[diagonal];
            }
        }
    }

    /** Replaces b by the solution x of the real system A x = b. */
    public void solve(double[] b) {
        if (complex) {
            throw new IllegalStateException("complex factors need a complex right-hand side");
        }
        int size = rowScales.length;
        for (int row = 0; row < size; row++) {
            work[pivotOfRow[row]] = rowScales[row] * b[row];
        }
        for (int column = 0; column < size; column++) {
            subtractReal(lower, lower.starts[column] + 1, lower.starts[column + 1], work[column]);
        }
        for (int column = size - 1; column >= 0; column--) {
            int diagonal = upper.starts[column + 1] - 1;
            double x = Subnormals.flush(work[column] * upper.values[diagonal]);
            b[columnOrder[column]] = x;
            subtractReal(upper, upper.starts[column], diagonal, x);
        }
    }

    /** The same for a complex right-hand side, given by its two parts. */
    public void solve(double[] real, double[] imaginary) {
        if (!complex) {
            solve(real);
            solve(imaginary);
            return;
        }
        int size = rowScales.length;
        for (int row = 0; row < size; row++) {
            work[2 * pivotOfRow[row]] = rowScales[row] * real[row];
            work[2 * pivotOfRow[row] + 1] = rowScales[row] * imaginary[row];
        }
        for (int column = 0; column < size; column++) {
            subtractComplex(
                    lower, lower.starts[column] + 1, lower.starts[column + 1], work[2 * column], work[2 * column + 1]);
        }
        for (int column = size - 1; column >= 0; column--) {
            int diagonal = upper.starts[column + 1] - 1;
            double inverseRe = upper.values[2 * diagonal];
            double inverseIm = upper.values[2 * diagonal + 1];
            double re = Subnormals.flush(work[2 * column] * inverseRe - work[2 * column + 1] * inverseIm);
            double im = Subnormals.flush(work[2 * column] * inverseIm + work[2 * column + 1] * inverseRe);
            real[columnOrder[column]] = re;
            imaginary[columnOrder[column]] = im;
            subtractComplex(upper, upper.starts[column], diagonal, re, im);
        }
    }

    private void subtractReal(SparseSystem.Columns matrix, int first, int end, double x) {
        if (Math.abs(x) < Subnormals.FLOOR) {
            return;
        }
        for (int slot = first; slot < end; slot++) {
            work[matrix.rows[slot]] -= matrix.values[slot] * x;
        }
    }

    private void subtractComplex(SparseSystem.Columns matrix, int first, int end, double re, double im) {
        if (Math.abs(re) + Math.abs(im) < Subnormals.FLOOR) {
            return;
        }
        for (int slot = first; slot < end; slot++) {
            int row = 2 * matrix.rows[slot];
            double a = matrix.values[2 * slot];
            double b = matrix.values[2 * slot + 1];
            work[row] -= a * re - b * im;
            work[row + 1] -= a * im + b * re;
        }
    }
}
