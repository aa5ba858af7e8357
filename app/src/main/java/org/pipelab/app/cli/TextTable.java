package org.pipelab.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pipelab.input.Wording;

/** Aligned columns for a terminal. A column whose cells are all empty is left out. */
final class TextTable<T> {
    private final List<T> rows;
    private final List<StringBuilder> lines = new ArrayList<>();

    TextTable(List<T> rows) {
        this.rows = rows;
        for (int line = 0; line <= rows.size(); line++) {
            lines.add(new StringBuilder());
        }
    }

    /** The user's text without the control characters that would steer a terminal or break a row. */
    static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        text.chars().forEach(letter -> shown.append(Character.isISOControl(letter) ? ' ' : (char) letter));
        return shown.toString();
    }

    TextTable<T> left(String heading, Function<T, String> cell) {
        return column(heading, cell, false);
    }

    TextTable<T> right(String heading, Function<T, String> cell) {
        return column(heading, cell, true);
    }

    TextTable<T> variables(Iterable<String> names, Function<T, Map<String, Double>> values) {
        for (String name : names) {
            right(name, row -> Wording.number(values.apply(row).getOrDefault(name, Double.NaN)));
        }
        return this;
    }

    List<String> lines() {
        return lines.stream().map(line -> line.toString().stripTrailing()).toList();
    }

    private TextTable<T> column(String heading, Function<T, String> cell, boolean right) {
        List<String> cells = Stream.concat(Stream.of(heading), rows.stream().map(cell))
                .map(TextTable::printable)
                .toList();
        if (cells.stream().skip(1).anyMatch(text -> !text.isEmpty())) {
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            for (int line = 0; line < cells.size(); line++) {
                String text = cells.get(line);
                String padding = " ".repeat(width - text.length());
                lines.get(line)
                        .append(right ? padding : text)
                        .append(right ? text : padding)
                        .append("  ");
            }
        }
        return this;
    }
}
