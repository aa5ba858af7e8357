package org.pipelab.internal.formula;

/** The error function and its relatives, to about 15 digits. */
final class ErrorFunction {
    private static final double ROOT_PI = Math.sqrt(Math.PI);

    private ErrorFunction() {}

    /** Below 1: erf x = 2/√π exp(−x²) Σ 2ⁿ x^(2n+1) / (2n+1)!!, whose terms have one sign. */
    static double erf(double x) {
        if (Math.abs(x) >= 1) {
            return Math.copySign(1 - erfc(Math.abs(x)), x);
        }
        double sum = 1;
        for (int n = 20; n > 0; n--) {
            sum = 1 + sum * 2 * x * x / (2 * n + 1);
        }
        return 2 / ROOT_PI * Math.exp(-x * x) * x * sum;
    }

    static double erfc(double x) {
        return x >= 1 ? Math.exp(-x * x) * erfcx(x) : 1 - erf(x);
    }

    /** exp(x²) erfc x. From 1 on: Laplace's continued fraction 1/√π / (x + (1/2) / (x + (2/2) / (x + ...))). */
    static double erfcx(double x) {
        if (!(x >= 1)) {
            return Math.exp(x * x) * erfc(x);
        }
        double tail = x;
        for (int n = 20 + (int) (240 / (x * x)); n > 0; n--) {
            tail = x + 0.5 * n / tail;
        }
        return 1 / (ROOT_PI * tail);
    }
}
