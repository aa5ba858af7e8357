package org.pipelab.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pipelab.input.Wording;
import org.pipelab.results.Ranking;
import org.pipelab.results.Results;
import org.pipelab.results.Row;
import org.pipelab.results.Status;

/** Results as lines for a terminal. */
final class ResultText {
    private static final Pattern FIGURE = Pattern.compile("-?\\d[\\d.e-]*");

    private ResultText() {}

    /** The table of the rows, and a comparison's ranking. */
    static List<String> tables(Results results) {
        List<String> lines = new ArrayList<>(List.of(TextTable.printable(results.title()), ""));
        lines.addAll(rows(results).lines());
        if (results.rows().stream().anyMatch(Row::isUncertain)) {
            lines.add("* not ten times above the reference's own uncertainty");
        }
        if (results.isComparison()) {
            lines.add("");
            lines.addAll(ranking(results));
        }
        return lines;
    }

    /** Why cases failed, and what was warned of, with one line for those of a method that differ only in figures. */
    static List<String> remarks(Results results, boolean traces) {
        List<String> lines = new ArrayList<>();
        remarks("error", results, row -> row.status().isFailure() ? List.of(row.message()) : List.of(), lines);
        remarks("warning", results, Row::warnings, lines);
        if (traces) {
            results.rows().stream()
                    .map(Row::stackTrace)
                    .distinct()
                    .flatMap(String::lines)
                    .forEach(lines::add);
        }
        return lines;
    }

    private static void remarks(String kind, Results results, Function<Row, List<String>> texts, List<String> lines) {
        Map<List<String>, List<String>> groups = new LinkedHashMap<>();
        for (Row row : results.rows()) {
            for (String text : texts.apply(row)) {
                List<String> likeness =
                        List.of(row.method(), FIGURE.matcher(text).replaceAll(""));
                groups.computeIfAbsent(likeness, key -> new ArrayList<>()).add(name(row) + ": " + text);
            }
        }
        for (List<String> group : groups.values()) {
            String more =
                    group.size() == 1 ? "" : " (and the like in " + (group.size() - 1) + " more; see results.csv)";
            lines.add(kind + ": " + TextTable.printable(group.get(0)) + more);
        }
    }

    private static TextTable<Row> rows(Results results) {
        List<Row> rows = results.rows();
        boolean marks = rows.stream().anyMatch(Row::isUncertain);
        boolean allSolved = rows.stream().allMatch(row -> row.status() == Status.OK);
        TextTable<Row> table = new TextTable<>(rows)
                .left("method", Row::method)
                .variables(results.variables(), Row::variables)
                .left("status", row -> allSolved ? "" : row.status().label())
                .right("elements", work(Row.Work::elements))
                .right("unknowns", work(Row.Work::unknowns))
                .right("steps", work(Row.Work::steps));
        if (results.isComparison()) {
            table.right("factorizations", work(Row.Work::factorizations)).right("solves", work(Row.Work::solves));
        }
        table.right("error", row -> number(row.isUncertain() ? "%.3e*" : marks ? "%.3e " : "%.3e", row.error()))
                .right("order", row -> number("%.2f", row.order()).replace("-0.00", "0.00"))
                .right("seconds", work(work -> format("%.3g", work.seconds())));
        if (results.isComparison()) {
            return table.right(
                    "quartiles", work(work -> format("%.3g to %.3g", work.secondsLow(), work.secondsHigh())));
        }
        table.right("mass_defect", row -> number("%.0e", row.massDefect()))
                .right("min", row -> number("%.4g", row.minimum()))
                .right("max", row -> number("%.4g", row.maximum()));
        rows.stream()
                .flatMap(row -> row.rmse().keySet().stream())
                .distinct()
                .forEach(probe -> table.right(
                        "rmse_" + probe,
                        row -> row.rmse().containsKey(probe)
                                ? format("%.4g", row.rmse().getOrDefault(probe, 0.0))
                                : ""));
        return table;
    }

    private static List<String> ranking(Results results) {
        List<Ranking> rankings = results.rankings();
        if (rankings.isEmpty()) {
            boolean measured =
                    results.rows().stream().anyMatch(row -> row.error().isPresent());
            return List.of(
                    measured
                            ? "No ranking: no method reaches a target error."
                            : "No ranking: it needs errors, and so a reference and a solved case.");
        }
        List<String> lines = new ArrayList<>(new TextTable<>(rankings)
                .variables(rankings.get(0).problemVariables().keySet(), Ranking::problemVariables)
                .right("target", ranking -> format("%.1e", ranking.target()))
                .right("seconds", ranking -> seconds(ranking.entries().get(0)))
                .left("cheapest", Ranking::verdict)
                .lines());
        if (rankings.stream().anyMatch(ranking -> !ranking.entries().get(0).isInterpolated())) {
            lines.add("<= the time of a level that beats the target; a coarser one might do");
        }
        return lines;
    }

    private static String seconds(Ranking.Entry entry) {
        return format(entry.isInterpolated() ? "%.3g" : "<= %.3g", entry.seconds());
    }

    private static String name(Row row) {
        return row.variables().isEmpty()
                ? row.method()
                : row.variables().entrySet().stream()
                        .map(each -> each.getKey() + " = " + Wording.number(each.getValue()))
                        .collect(Collectors.joining(", ", row.method() + " at ", ""));
    }

    private static Function<Row, String> work(Function<Row.Work, Object> figure) {
        return row -> row.work().map(figure).map(Object::toString).orElse("");
    }

    private static String number(String pattern, OptionalDouble value) {
        return value.isPresent() ? format(pattern, value.getAsDouble()) : "";
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
