package org.pipelab.plugins.reference.curve;

import org.pipelab.model.End;

/** A polynomial on an interval, in powers of the local y that runs from −1 to 1. Immutable. */
public final class Piece {
    /** The most coefficients of a piece. */
    static final int TERMS = 16;

    /** The powers of y in each Legendre polynomial. */
    private static final double[][] LEGENDRE = legendrePowers();

    private final double start;
    private final double end;
    private final double[] powers;

    Piece(double start, double end, double[] powers) {
        this.start = start;
        this.end = end;
        this.powers = powers;
    }

    /** From the first Legendre coefficients of an interval whose given end lies at {@code start}. */
    static Piece ofLegendre(double start, double end, double[] coefficients, int count, End first) {
        double[] powers = new double[count];
        for (int m = 0; m < count; m++) {
            double coefficient = first == End.RIGHT && m % 2 == 1 ? -coefficients[m] : coefficients[m];
            for (int n = m; n >= 0; n -= 2) {
                powers[n] += coefficient * LEGENDRE[m][n];
            }
        }
        return new Piece(start, end, powers);
    }

    private static double[][] legendrePowers() {
        double[][] table = new double[TERMS][TERMS];
        table[0][0] = 1;
        table[1][1] = 1;
        for (int m = 1; m + 1 < TERMS; m++) {
            for (int n = 0; n <= m + 1; n++) {
                table[m + 1][n] = ((n > 0 ? (2 * m + 1) * table[m][n - 1] : 0) - m * table[m - 1][n]) / (m + 1);
            }
        }
        return table;
    }

    public double start() {
        return start;
    }

    public double end() {
        return end;
    }

    public double width() {
        return end - start;
    }

    public int degree() {
        return powers.length - 1;
    }

    public double at(double x) {
        return local(toLocal(x));
    }

    double toLocal(double x) {
        return 2 * (x - start) / (end - start) - 1;
    }

    double local(double y) {
        double sum = 0;
        for (int n = powers.length - 1; n >= 0; n--) {
            sum = sum * y + powers[n];
        }
        return sum;
    }

    /** Fills the values at the first local positions; the points' recurrences run side by side. */
    void local(double[] y, int count, double[] into) {
        int q = 0;
        for (; q + 2 < count; q += 3) {
            double first = 0;
            double second = 0;
            double third = 0;
            for (int n = powers.length - 1; n >= 0; n--) {
                first = first * y[q] + powers[n];
                second = second * y[q + 1] + powers[n];
                third = third * y[q + 2] + powers[n];
            }
            into[q] = first;
            into[q + 1] = second;
            into[q + 2] = third;
        }
        for (; q < count; q++) {
            into[q] = local(y[q]);
        }
    }
}
