package org.pipelab.plugins.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import org.pipelab.input.Wording;

/** Names and phrases that the readers share. */
public final class Phrases {
    private static final int LISTED_NAMES = 5;
    private static final MathContext DIGITS = new MathContext(4);

    private Phrases() {}

    /** For example {@code 'a', 'b' and 7 more}. */
    public static String listed(Collection<String> names) {
        String more = names.size() > LISTED_NAMES ? " and " + (names.size() - LISTED_NAMES) + " more" : "";
        return names.stream().limit(LISTED_NAMES).collect(Collectors.joining("', '", "'", "'")) + more;
    }

    /** A name for something that the reader adds: the wanted one, primed until it is not taken. It is taken then. */
    public static String freeName(String wanted, Set<String> taken) {
        String name = wanted;
        while (!taken.add(name)) {
            name += "'";
        }
        return name;
    }

    /** A number to four digits. */
    public static String rounded(double value) {
        return Wording.number(Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : value);
    }
}
