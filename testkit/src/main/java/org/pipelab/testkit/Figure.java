package org.pipelab.testkit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import org.pipelab.input.Wording;

/** A measured number, and what it is or where it was found. */
record Figure(double value, String remark) {
    /** Ascending, with NaN as the largest. */
    static final Comparator<Figure> BY_VALUE = Comparator.comparingDouble(Figure::value);

    static Figure missing(String reason) {
        return new Figure(Double.NaN, reason);
    }

    /** A number to three digits. */
    static String text(double value) {
        return Wording.number(Double.isFinite(value) ? new BigDecimal(value, new MathContext(3)).doubleValue() : value);
    }
}
