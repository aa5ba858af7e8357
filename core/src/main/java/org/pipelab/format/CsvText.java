package org.pipelab.format;

/** Keeps users' text in a CSV file from being run as a spreadsheet formula. Numbers need no guard. */
public final class CsvText {
    private CsvText() {}

    /** Puts an apostrophe before text that starts, after any apostrophes, with {@code = + - @} or white space. */
    public static String guard(String text) {
        return startsFormula(text) ? "'" + text : text;
    }

    /** The inverse of {@link #guard}, for every text. {@link Table} applies it to each cell. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && startsFormula(cell) ? cell.substring(1) : cell;
    }

    private static boolean startsFormula(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) == '\'') {
            at++;
        }
        return at < text.length() && ("=+-@".indexOf(text.charAt(at)) >= 0 || Character.isWhitespace(text.charAt(at)));
    }
}
