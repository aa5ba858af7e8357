package org.pipelab.plugins.formats.epanet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The network of an .inp file. Nodes and links are numbered as in the .hyd file, which has no ids. */
final class Model {
    /** A link of the model that is a pipe. */
    record Pipe(int link, Bore bore) {}

    final InpFile inp;
    final Units units;
    final Times times;
    final Water water;
    final Friction friction;
    final List<Row> nodes;
    final List<Row> links;
    final Map<String, Integer> nodeNumbers;
    final int junctions;
    final int[] from;
    final int[] to;
    final List<Pipe> pipes;
    final List<Tank> tanks;

    private final boolean[] stores;
    private final Map<String, List<Double>> patterns = new LinkedHashMap<>();

    /** Numbers as EPANET does when it runs the file: junctions first, all else as it stands. */
    static Model inFileOrder(InpFile inp) {
        return new Model(inp, inp.rows("RESERVOIRS", "TANKS"), inp.rows("PIPES", "PUMPS", "VALVES"));
    }

    /** Numbers as EPANET's window does, which writes the sections in one order before it runs them. */
    static Model bySection(InpFile inp) {
        return new Model(inp, inTurn(inp, "RESERVOIRS", "TANKS"), inTurn(inp, "PIPES", "PUMPS", "VALVES"));
    }

    private Model(InpFile inp, List<Row> storage, List<Row> links) {
        this.inp = inp;
        this.links = links;
        units = Units.of(inp);
        times = Times.of(inp);
        water = Water.of(inp, units);
        friction = Friction.of(inp, units, water);
        junctions = inp.rows("JUNCTIONS").size();
        nodes = Stream.concat(inp.rows("JUNCTIONS").stream(), storage.stream()).toList();
        nodeNumbers = number(nodes, "node");
        number(links, "link");
        from = new int[links.size()];
        to = new int[links.size()];
        List<Pipe> found = new ArrayList<>();
        for (int link = 0; link < links.size(); link++) {
            Row row = links.get(link);
            from[link] = row.lookUp(1, "node", nodeNumbers);
            to[link] = row.lookUp(2, "node", nodeNumbers);
            if (from[link] == to[link]) {
                throw row.fault("link '" + row.id() + "' is a self-loop: it starts and ends at '"
                        + row.words().get(1) + "'");
            }
            if (row.section().equals("PIPES")) {
                found.add(new Pipe(link, Bore.of(row, units, friction)));
            }
        }
        pipes = List.copyOf(found);
        Map<String, List<Row>> curves = inp.rows("CURVES").stream()
                .collect(Collectors.groupingBy(Row::id, LinkedHashMap::new, Collectors.toList()));
        tanks = IntStream.range(junctions, nodes.size())
                .filter(node -> Tank.isTank(nodes.get(node)))
                .mapToObj(node -> Tank.of(node, nodes.get(node), curves, units))
                .toList();
        stores = new boolean[nodes.size()];
        for (Tank tank : tanks) {
            stores[tank.node()] = true;
        }
        for (Row row : inp.rows("PATTERNS")) {
            List<Double> pattern = patterns.computeIfAbsent(row.id(), any -> new ArrayList<>());
            IntStream.range(1, row.size()).forEach(index -> pattern.add(row.number(index, "multiplier")));
        }
    }

    private static List<Row> inTurn(InpFile inp, String... sections) {
        return Stream.of(sections).flatMap(name -> inp.rows(name).stream()).toList();
    }

    private static Map<String, Integer> number(List<Row> rows, String kind) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        for (Row row : rows) {
            Integer first = numbers.putIfAbsent(row.id(), numbers.size());
            if (first != null) {
                throw row.fault("duplicate id: the " + kind + " '" + row.id() + "' is also on line "
                        + rows.get(first).line());
            }
        }
        return numbers;
    }

    boolean isTank(int node) {
        return stores[node];
    }

    boolean isReservoir(int node) {
        return node >= junctions && !stores[node];
    }

    /** The multipliers of the pattern that a row names at an optional place; else the fallback. */
    List<Double> pattern(Row row, int index, List<Double> fallback) {
        return row.names(index) ? row.lookUp(index, "pattern", patterns) : fallback;
    }

    /** The pattern of demands that name none. */
    List<Double> defaultPattern() {
        String id =
                inp.setting("OPTIONS", "PATT").map(row -> row.words().get(1)).orElse("1");
        return patterns.getOrDefault(id, List.of());
    }
}
