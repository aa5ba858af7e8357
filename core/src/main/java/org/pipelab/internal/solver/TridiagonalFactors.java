package org.pipelab.internal.solver;

import org.pipelab.internal.dense.Subnormals;

/**
 * One mode's elimination of the end values inside each segment, from left to right. With y the loads after the down
 * sweep and x_0 the segment's left node:
 *
 * <pre>
 * y_i = left_i + right_(i−1) − lower_i · y_(i−1)       load of x_0 = left_0 − Σ toStart_i · y_i
 * x_i = inverse_i · y_i − fromStart_i · x_0 − upper_i · x_(i+1)
 * </pre>
 *
 * Index i is the left end value of cell i. A segment's first index is a node, and holds the last {@code lower}.
 */
final class TridiagonalFactors {
    final Modes.Mode mode;

    /** Per cell lower and toStart; each is a pair for a complex mode. */
    final double[] down;

    /** Per cell inverse, fromStart and upper. */
    final double[] up;

    /** The real and imaginary part of each segment's four entries. */
    final double[][] endMatrices;

    TridiagonalFactors(Modes.Mode mode, Condensed[] cells, int[] bounds) {
        this.mode = mode;
        int parts = mode.complex() ? 2 : 1;
        down = new double[2 * parts * cells.length];
        up = new double[3 * parts * cells.length];
        endMatrices = new double[2][4 * (bounds.length - 1)];
        for (int segment = 0; segment < bounds.length - 1; segment++) {
            eliminate(segment, cells, bounds[segment], bounds[segment + 1]);
        }
    }

    /** Merges cell after cell into the matrix [[start, toLast], [fromStart, last]] of the stretch so far. */
    private void eliminate(int segment, Condensed[] cells, int first, int end) {
        Pair start = Pair.of(cells[first], 0, 0);
        Pair toLast = Pair.of(cells[first], 0, 1);
        Pair fromStart = Pair.of(cells[first], 1, 0);
        Pair last = Pair.of(cells[first], 1, 1);
        for (int i = first + 1; i < end; i++) {
            Pair inverse = last.plus(Pair.of(cells[i], 0, 0)).inverse();
            Pair lower = Pair.of(cells[i], 1, 0).times(inverse);
            Pair upper = Pair.of(cells[i], 0, 1).times(inverse);
            Pair toStart = toLast.times(inverse).unlessNegligible();
            Pair spike = fromStart.times(inverse).unlessNegligible();
            store(down, 2 * (i + 1 < end ? i + 1 : first), lower);
            store(down, 2 * i + 1, toStart);
            store(up, 3 * i, inverse);
            store(up, 3 * i + 1, spike);
            store(up, 3 * i + 2, upper);
            start = start.plus(toStart.times(fromStart).negated());
            toLast = toStart.times(Pair.of(cells[i], 0, 1)).negated();
            fromStart = spike.times(Pair.of(cells[i], 1, 0)).negated();
            last = Pair.of(cells[i], 1, 1)
                    .plus(lower.times(Pair.of(cells[i], 0, 1)).negated());
        }
        Pair[] entries = {start, toLast, fromStart, last};
        for (int entry = 0; entry < 4; entry++) {
            endMatrices[Condensed.RE][4 * segment + entry] = entries[entry].re;
            endMatrices[Condensed.IM][4 * segment + entry] = entries[entry].im;
        }
    }

    private void store(double[] coefficients, int index, Pair value) {
        if (mode.complex()) {
            coefficients[2 * index] = value.re;
            coefficients[2 * index + 1] = value.im;
        } else {
            coefficients[index] = value.re;
        }
    }

    /** A complex number, with the two special cases of this elimination. */
    private record Pair(double re, double im) {
        static Pair of(Condensed cell, int row, int column) {
            return new Pair(cell.matrix(Condensed.RE, row, column), cell.matrix(Condensed.IM, row, column));
        }

        Pair plus(Pair other) {
            return new Pair(re + other.re, im + other.im);
        }

        Pair times(Pair other) {
            return new Pair(re * other.re - im * other.im, re * other.im + im * other.re);
        }

        Pair negated() {
            return new Pair(-re, -im);
        }

        /** With neither flow nor diffusion an end value has no equation and no effect, and is left at 0. */
        Pair inverse() {
            double square = re * re + im * im;
            double scale = square == 0 ? 0 : 1 / square;
            return new Pair(re * scale, -im * scale);
        }

        Pair unlessNegligible() {
            double kept = Math.abs(re) + Math.abs(im) < Subnormals.NEGLIGIBLE ? 0 : 1;
            return new Pair(kept * re, kept * im);
        }
    }
}
