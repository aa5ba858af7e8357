package org.pipelab.algebra;

/** The Legendre polynomials on [0, 1]: P_m(0) = (−1)^m, P_m(1) = 1, and ∫ P_m P_n = δ_mn / (2m + 1). */
public final class Legendre {
    private Legendre() {}

    /** Fills the array with P_0, P_1, ... at a position. */
    public static void values(double position, double[] into) {
        double y = 2 * position - 1;
        double before = 0;
        double current = 1;
        for (int m = 0; m < into.length; m++) {
            into[m] = current;
            double next = ((2 * m + 1) * y * current - m * before) / (m + 1);
            before = current;
            current = next;
        }
    }

    /** Σ coefficients[m] P_m at a position. */
    public static double sum(double[] coefficients, double position) {
        double y = 2 * position - 1;
        double next = 0;
        double current = 0;
        for (int m = coefficients.length - 1; m >= 0; m--) { // Clenshaw's recurrence
            double value = coefficients[m] + (2 * m + 1.0) / (m + 1) * y * current - (m + 1.0) / (m + 2) * next;
            next = current;
            current = value;
        }
        return current;
    }
}
