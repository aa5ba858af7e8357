package org.pipelab.plugins.formats;

import java.util.regex.Pattern;
import org.pipelab.input.InputException;
import org.pipelab.input.Origin;

/** Numbers in formats that prescribe the decimal point. */
public final class Decimals {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private Decimals() {}

    public static boolean isNumber(String text) {
        return DECIMAL.matcher(text).matches() && Double.isFinite(Double.parseDouble(text));
    }

    /** The finite number that the text must be; {@code what} names it in the refusal. */
    public static double parse(String text, String what, Origin origin) {
        if (!isNumber(text)) {
            String hint = text.contains(",") ? "; write a decimal point, and no thousands separator" : "";
            throw new InputException(origin, "the " + what + " '" + text + "' is not a number" + hint);
        }
        return Double.parseDouble(text);
    }
}
