package org.pipelab.testkit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;

/** A measured number, and what it is or where it was found. */
record Figure(double value, String remark) {
    /** Ascending, with NaN as the largest. */
    static final Comparator<Figure> BY_VALUE = Comparator.comparingDouble(Figure::value);

    static Figure missing(String reason) {
        return new Figure(Double.NaN, reason.replaceAll("\\s*\\R\\s*", " "));
    }

    /** A number to three digits. */
    static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(3)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -2 && exponent < 5
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
