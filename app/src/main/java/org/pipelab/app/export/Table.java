package org.pipelab.app.export;

import java.util.List;

/**
 * A table in no format yet. Its text is the user's own, and each format escapes it.
 *
 * @param legend a sentence for each kind of mark that the cells have
 */
public record Table(List<Column> columns, List<Line> lines, List<String> legend) {
    public record Column(String heading, boolean isNumeric) {}

    /** A rule or a gap goes above a line that starts a group. */
    public record Line(List<Cell> cells, boolean startsGroup, boolean isFailure) {}

    /** In a numeric column, the text is empty or a number such as {@code -1.5e-3} or {@code 1/8} */
    public record Cell(String text, String mark) {
        public Cell(String text) {
            this(text, "");
        }
    }
}
