package org.pipelab.app.report;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.pipelab.app.export.Figures;
import org.pipelab.results.Ranking;
import org.pipelab.results.Results;
import org.pipelab.results.Row;
import org.pipelab.results.Status;

/** The sentences on cost, accuracy, order and range. Errors are compared only between runs of one problem. */
final class Conclusions {
    /** Errors within this factor of the smallest are not told apart. */
    private static final double LEVEL = 1.05;

    private static final int MOST_METHODS = 12;
    private static final int MOST_CLAUSES = 4;

    private final Results results;
    private final List<Row> finished;
    private final List<String> sentences = new ArrayList<>();

    private Conclusions(Results results) {
        this.results = results;
        finished =
                results.rows().stream().filter(row -> row.status() == Status.OK).toList();
    }

    static List<String> of(Results results) {
        Conclusions conclusions = new Conclusions(results);
        if (!conclusions.finished.isEmpty()) {
            conclusions.addRanking();
            conclusions.addAccuracy();
            conclusions.addOrders();
            conclusions.addMeasurements();
            conclusions.addRange();
        }
        return conclusions.sentences;
    }

    private void addRanking() {
        if (results.isComparison() && results.rankings().isEmpty()) {
            sentences.add("The methods are not ranked, because no run has a reliable error above 0.");
        }
        Collection<List<Ranking>> problems = grouped(results.rankings(), Ranking::problemVariables);
        for (List<Ranking> targets : problems.stream().limit(MOST_CLAUSES).toList()) {
            List<Ranking> contested =
                    targets.stream().filter(each -> each.entries().size() > 1).toList();
            List<Ranking> ranked = contested.isEmpty() ? targets : contested;
            Ranking loosest = ranked.get(0);
            Ranking tightest = ranked.get(ranked.size() - 1);
            String problem = Figures.point(tightest.problemVariables());
            sentences.add((problem.isEmpty() ? "The" : "For " + problem + ", the") + " cheapest way to "
                    + verdict(tightest) + (ranked.size() > 1 ? " To " + verdict(loosest) : ""));
        }
        if (problems.size() > MOST_CLAUSES) {
            sentences.add("The ranking covers " + Phrases.count(problems.size() - MOST_CLAUSES, "more problem") + ".");
        }
    }

    private static String verdict(Ranking ranking) {
        return "an error of " + Figures.rounded(ranking.target(), 3) + ": " + Phrases.sentence(ranking.verdict());
    }

    private void addAccuracy() {
        List<Row> judged =
                finished.stream().filter(row -> row.error().isPresent()).toList();
        if (judged.isEmpty()) {
            sentences.add("No run has a reference to compare with, so there are no errors and no orders.");
        } else if (judged.stream().allMatch(row -> error(row) == 0)) {
            sentences.add("Every error is exactly 0, so there are no orders.");
        } else if (judged.stream().allMatch(row -> error(row) <= row.rounding())) {
            sentences.add(
                    "Every error is at the level of rounding, so there are no orders and no method is more accurate.");
        } else if (judged.size() == 1) {
            sentences.add("The error of " + Figures.run(judged.get(0)) + " is " + markedError(judged.get(0)) + ".");
        } else {
            Collection<List<Row>> problems = grouped(judged, Row::problemVariables);
            boolean hasRivals = grouped(judged, Row::method).size() > 1;
            List<String> clauses = grouped(List.copyOf(problems), Conclusions::mostAccurate).stream()
                    .map(alike -> accuracyClause(alike, problems.size(), hasRivals))
                    .toList();
            sentences.add(
                    "The smallest error" + (hasRivals ? ", whatever the cost," : "") + " is " + clauses(clauses) + ".");
        }
    }

    /** The methods whose error cannot be told from the smallest, given rounding and the reference's own error. */
    private static List<String> mostAccurate(List<Row> problem) {
        Row best = best(problem);
        return problem.stream()
                .filter(row -> error(row) - row.uncertainty()
                        <= Math.max(row.rounding(), LEVEL * (error(best) + best.uncertainty())))
                .map(Row::method)
                .distinct()
                .toList();
    }

    /** The clause for problems in which the same methods are the most accurate. */
    private static String accuracyClause(List<List<Row>> alike, int problems, boolean hasRivals) {
        List<Row> bests = alike.stream().map(Conclusions::best).toList();
        List<String> methods = mostAccurate(alike.get(0));
        String errors =
                Phrases.range(bests.stream().mapToDouble(Conclusions::error).summaryStatistics(), Figures::scientific)
                        + (bests.stream().anyMatch(Row::isUncertain) ? "*" : "");
        String who = !hasRivals
                ? ""
                : ", by " + Phrases.listed(methods, MOST_METHODS) + (methods.size() > 1 ? " (too close to rank)" : "");
        if (problems == 1) {
            boolean isOneRun = methods.size() == 1 && !bests.get(0).variables().isEmpty();
            return errors
                    + who
                    + (isOneRun ? " at " + Figures.point(bests.get(0).variables()) : "");
        }
        if (alike.size() == problems) {
            return errors + " over the values of "
                    + Phrases.listed(List.copyOf(bests.get(0).problemVariables().keySet()), MOST_CLAUSES)
                    + (hasRivals ? ", always" + who.substring(1) : "");
        }
        List<String> points =
                bests.stream().map(row -> Figures.point(row.problemVariables())).toList();
        boolean isPlain = bests.get(0).problemVariables().size() == 1;
        return errors + who + ", for "
                + Phrases.listed(
                        points.stream()
                                .map(point -> isPlain ? point : "(" + point + ")")
                                .toList(),
                        MOST_CLAUSES);
    }

    private void addOrders() {
        List<String> variables = results.variables();
        if (variables.isEmpty()
                || finished.stream().noneMatch(row -> row.error().orElse(0) > row.rounding())) {
            return;
        }
        String last = variables.get(variables.size() - 1);
        int levels = grouped(results.rows(), row -> row.variables().getOrDefault(last, 0.0))
                .size();
        if (levels == 1) {
            sentences.add("There is one value of " + last + " only, so there are no orders.");
            return;
        }
        List<Row> ends = grouped(results.rows(), row -> curve(row, last)).stream()
                .flatMap(curve -> lastReliableOrder(curve).stream())
                .toList();
        List<String> clauses = grouped(ends, Row::method).stream()
                .map(rows -> Phrases.range(
                                rows.stream()
                                        .mapToDouble(row -> row.order().orElseThrow())
                                        .summaryStatistics(),
                                Figures::fixed)
                        + " for " + rows.get(0).method())
                .toList();
        if (!clauses.isEmpty()) {
            sentences.add("The observed order in " + last + ", between the last two levels that give one, is "
                    + Phrases.listed(clauses, MOST_METHODS) + ".");
        }
    }

    private static List<Object> curve(Row row, String last) {
        Map<String, Double> others = new LinkedHashMap<>(row.variables());
        others.remove(last);
        return List.of(row.method(), others);
    }

    private static Optional<Row> lastReliableOrder(List<Row> curve) {
        for (int i = curve.size() - 1; i > 0; i--) {
            if (curve.get(i).order().isPresent()
                    && !curve.get(i).isUncertain()
                    && !curve.get(i - 1).isUncertain()) {
                return Optional.of(curve.get(i));
            }
        }
        return Optional.empty();
    }

    private void addMeasurements() {
        List<String> clauses = new ArrayList<>();
        for (String probe : finished.stream()
                .flatMap(row -> row.rmse().keySet().stream())
                .distinct()
                .toList()) {
            Row best = Collections.min(finished, comparingDouble(row -> rmse(row, probe)));
            clauses.add(Figures.rounded(rmse(best, probe), 3) + " at " + probe
                    + (finished.size() > 1 ? ", by " + Figures.run(best) : ""));
        }
        if (!clauses.isEmpty()) {
            sentences.add("The " + (finished.size() > 1 ? "smallest " : "") + "RMSE against the measurements is "
                    + clauses(clauses) + ".");
        }
    }

    private void addRange() {
        double low = finished.stream()
                .flatMapToDouble(row -> row.minimum().stream())
                .min()
                .orElse(Double.NaN);
        double high = finished.stream()
                .flatMapToDouble(row -> row.maximum().stream())
                .max()
                .orElse(Double.NaN);
        double defect = finished.stream()
                .flatMapToDouble(row -> row.massDefect().stream())
                .map(Math::abs)
                .max()
                .orElse(Double.NaN);
        sentences.add("At the output times" + (finished.size() > 1 ? " of all finished runs" : "")
                + ", the solution ranges from "
                + Figures.rounded(low, 5) + " to " + Figures.rounded(high, 5) + ". The "
                + (finished.size() > 1 ? "largest " : "")
                + "mass defect is " + Figures.rounded(defect, 2) + ".");
    }

    private static String clauses(List<String> clauses) {
        String shown = String.join("; ", clauses.subList(0, Math.min(clauses.size(), MOST_CLAUSES)));
        return clauses.size() > MOST_CLAUSES ? shown + "; the table has the rest" : shown;
    }

    private static Row best(List<Row> problem) {
        return Collections.min(problem, comparingDouble(Conclusions::error));
    }

    private static String markedError(Row row) {
        return Figures.scientific(error(row)) + (row.isUncertain() ? "*" : "");
    }

    private static double error(Row row) {
        return row.error().orElseThrow();
    }

    private static double rmse(Row row, String probe) {
        return row.rmse().getOrDefault(probe, Double.POSITIVE_INFINITY);
    }

    /** Groups in the order of their first members. */
    static <T> Collection<List<T>> grouped(List<T> items, Function<T, Object> key) {
        return items.stream()
                .collect(groupingBy(key, LinkedHashMap::new, toList()))
                .values();
    }
}
