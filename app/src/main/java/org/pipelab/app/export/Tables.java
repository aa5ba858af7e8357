package org.pipelab.app.export;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.pipelab.app.export.Table.Cell;
import org.pipelab.app.export.Table.Column;
import org.pipelab.app.export.Table.Line;
import org.pipelab.results.Ranking;
import org.pipelab.results.Results;
import org.pipelab.results.Row;
import org.pipelab.results.Status;

/** The tables of a study, which the page, LaTeX and Markdown share. */
public final class Tables {
    private static final String UNCERTAIN = "*";
    private static final String WARNED = "!";

    /** A column with the way to fill it. */
    private record Source(Column column, Function<Row, Cell> cell) {}

    private Tables() {}

    /** One line for each of some rows, failed ones included. A column that would be empty is left out. */
    public static Table results(Results results, List<Row> rows) {
        List<Source> sources = sources(results, rows);
        sources.removeIf(source ->
                rows.stream().allMatch(row -> source.cell().apply(row).text().isEmpty()));
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            List<Cell> cells =
                    sources.stream().map(source -> source.cell().apply(row)).toList();
            boolean startsGroup = i > 0 && !isSameCurve(rows.get(i - 1), row, results.variables());
            lines.add(new Line(cells, startsGroup, row.status().isFailure()));
        }
        List<String> legend = new ArrayList<>();
        if (rows.stream().anyMatch(Row::isUncertain)) {
            legend.add(UNCERTAIN
                    + " The error is not ten times the reference's own, so neither it nor its order is reliable.");
        }
        if (rows.stream().anyMatch(row -> !row.warnings().isEmpty())) {
            legend.add(WARNED + " The run has a warning.");
        }
        return new Table(sources.stream().map(Source::column).toList(), lines, legend);
    }

    private static boolean isSameCurve(Row before, Row row, List<String> variables) {
        return variables.isEmpty()
                || (before.method().equals(row.method())
                        && variables.subList(0, variables.size() - 1).stream()
                                .allMatch(name -> value(before, name) == value(row, name)));
    }

    private static double value(Row row, String variable) {
        return row.variables().getOrDefault(variable, Double.NaN);
    }

    private static List<Source> sources(Results results, List<Row> rows) {
        List<Source> all = new ArrayList<>();
        all.add(new Source(
                new Column("method", false),
                row -> new Cell(row.method(), row.warnings().isEmpty() ? "" : WARNED)));
        results.variables().forEach(name -> all.add(numeric(name, row -> Figures.level(value(row, name)))));
        if (rows.stream().anyMatch(row -> row.status() != Status.OK)) {
            all.add(new Source(
                    new Column("status", false), row -> new Cell(row.status().label())));
        }
        all.add(work("elements", work -> Integer.toString(work.elements())));
        all.add(work("unknowns", work -> Long.toString(work.unknowns())));
        all.add(work("steps", work -> Integer.toString(work.steps())));
        if (results.isComparison()) {
            all.add(work("factorizations", work -> Long.toString(work.factorizations())));
            all.add(work("solves", work -> Long.toString(work.solves())));
        }
        all.add(new Source(
                new Column("error", true),
                row -> new Cell(text(row.error(), Figures::scientific), row.isUncertain() ? UNCERTAIN : "")));
        all.add(numeric("order", row -> text(row.order(), Figures::fixed)));
        all.add(work("seconds", work -> Figures.rounded(work.seconds(), 3)));
        if (results.isComparison()) {
            all.add(work("lower quartile", work -> Figures.rounded(work.secondsLow(), 3)));
            all.add(work("upper quartile", work -> Figures.rounded(work.secondsHigh(), 3)));
        }
        all.add(numeric("mass defect", row -> text(row.massDefect(), defect -> Figures.rounded(defect, 2))));
        all.add(numeric("min", row -> text(row.minimum(), Figures::value)));
        all.add(numeric("max", row -> text(row.maximum(), Figures::value)));
        rows.stream()
                .flatMap(row -> row.rmse().keySet().stream())
                .distinct()
                .forEach(probe -> all.add(numeric(
                        "RMSE " + probe,
                        row -> row.rmse().containsKey(probe)
                                ? Figures.rounded(row.rmse().get(probe), 3)
                                : "")));
        return all;
    }

    private static Source numeric(String heading, Function<Row, String> text) {
        return new Source(new Column(heading, true), row -> new Cell(text.apply(row)));
    }

    private static Source work(String heading, Function<Row.Work, String> text) {
        return numeric(heading, row -> row.work().map(text).orElse(""));
    }

    private static String text(OptionalDouble value, DoubleFunction<String> format) {
        return value.isPresent() ? format.apply(value.getAsDouble()) : "";
    }

    /** One line for each problem and target error; there is one at least. */
    public static Table ranking(List<Ranking> rankings) {
        List<Column> columns = new ArrayList<>();
        rankings.get(0).problemVariables().keySet().forEach(name -> columns.add(new Column(name, true)));
        columns.addAll(
                List.of(new Column("target error", true), new Column("seconds", true), new Column("cheapest", false)));
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < rankings.size(); i++) {
            Ranking ranking = rankings.get(i);
            Ranking.Entry first = ranking.entries().get(0);
            List<Cell> cells = new ArrayList<>();
            ranking.problemVariables().values().forEach(value -> cells.add(new Cell(Figures.level(value))));
            cells.add(new Cell(Figures.rounded(ranking.target(), 3)));
            cells.add(new Cell(Figures.rounded(first.seconds(), 3), first.isInterpolated() ? "" : UNCERTAIN));
            cells.add(new Cell(ranking.verdict()));
            boolean startsGroup =
                    i > 0 && !rankings.get(i - 1).problemVariables().equals(ranking.problemVariables());
            lines.add(new Line(cells, startsGroup, false));
        }
        boolean hasBound =
                rankings.stream().anyMatch(ranking -> !ranking.entries().get(0).isInterpolated());
        String bound = UNCERTAIN + " An upper bound: the time of a level that beats the target.";
        return new Table(columns, lines, hasBound ? List.of(bound) : List.of());
    }
}
