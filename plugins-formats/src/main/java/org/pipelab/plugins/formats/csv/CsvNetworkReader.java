package org.pipelab.plugins.formats.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.pipelab.format.NetworkDraft;
import org.pipelab.format.NetworkReader;
import org.pipelab.format.PipeDraft;
import org.pipelab.format.Table;
import org.pipelab.input.InputException;
import org.pipelab.input.Wording;
import org.pipelab.plugin.Options;

/** One pipe to a row, with a pipe's keys as columns. A cell is a number or a formula; an empty one is the default. */
@Component
public final class CsvNetworkReader implements NetworkReader {
    private static final List<String> NAMES = List.of("id", "from", "to");

    /** What follows a column's name in {@code Length (m)} or {@code diameter_mm}. */
    private static final Pattern UNIT = Pattern.compile("\\s*[(\\[（].*|(\\s+in)?[\\s_/]+\\S{1,5}$");

    @Override
    public String id() {
        return "csv";
    }

    @Override
    public String summary() {
        return "A table with one pipe to a row and a pipe's keys as columns";
    }

    @Override
    public List<String> endings() {
        return List.of(".csv", ".tsv", ".txt");
    }

    @Override
    public NetworkDraft read(Path file, Options options) {
        Table table = Table.read(file, NAMES, PipeDraft.KEYS);
        NetworkDraft draft = new NetworkDraft();
        table.note().ifPresent(draft::addNote);
        Map<String, Integer> names = new LinkedHashMap<>();
        NAMES.forEach(key -> names.put(key, table.column(key)));
        Map<String, Integer> values = new LinkedHashMap<>();
        PipeDraft.KEYS.forEach(key -> table.find(key).ifPresent(column -> values.put(key, column)));
        List<String> ignored = new ArrayList<>();
        for (int column = 0; column < table.columns().size(); column++) {
            String name = table.columns().get(column);
            if (!name.isEmpty() && !names.containsValue(column) && !values.containsValue(column)) {
                refuseIfMeantAsKey(table, name, values);
                ignored.add("'" + name + "'");
            }
        }
        values.computeIfAbsent("length", table::column);
        if (!ignored.isEmpty()) {
            draft.addNote(table.origin() + ": these columns are ignored: " + String.join(", ", ignored));
        }
        for (Table.Row row : table.rows()) {
            PipeDraft pipe = draft.addPipe(
                    name(row, "id", names), name(row, "from", names), name(row, "to", names), row.origin());
            values.forEach((key, column) -> row.quantity(column).ifPresent(value -> pipe.set(key, value)));
        }
        return draft;
    }

    private static String name(Table.Row row, String key, Map<String, Integer> columns) {
        String name = row.text(columns.getOrDefault(key, 0));
        if (name.isEmpty()) {
            throw new InputException(
                    row.origin(), "column '" + key + "' is empty; fill it in, or remove a row of units or totals");
        }
        return name;
    }

    /** To ignore a misspelt column would put a default in the place of the user's values. */
    private static void refuseIfMeantAsKey(Table table, String name, Map<String, Integer> present) {
        String bare = UNIT.matcher(name).replaceFirst("");
        for (String key : PipeDraft.KEYS) {
            if (present.containsKey(key) ? name.equalsIgnoreCase(key) : Wording.resembles(bare, key)) {
                throw new InputException(
                        table.origin(),
                        "the column '" + name + "' looks like '" + key + "'. Call one column exactly that"
                                + (bare.equals(name) ? "" : " (no units are converted)")
                                + ", or give this one an unlike name to have it ignored");
            }
        }
    }
}
