package org.pipelab.internal.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pipelab.format.Table;
import org.pipelab.format.VertexDraft;
import org.pipelab.input.InputException;
import org.pipelab.model.End;
import org.pipelab.model.Network;

/** What a study says about pictures: {@code network.positions} and {@code output.path}. */
final class Drawing {
    private Drawing() {}

    /** The pair x, y by vertex number; the study's go before the network file's. */
    static Map<Integer, double[]> positions(Node network, VertexNames names, Context context) {
        Map<Integer, double[]> positions = new HashMap<>();
        for (int vertex = 0; vertex < names.count(); vertex++) {
            int number = vertex;
            names.draft(vertex).flatMap(VertexDraft::position).ifPresent(pair -> positions.put(number, pair));
        }
        Node given = network.part("positions");
        for (Node node : given.entries().values()) {
            if (node.key().equals("file") && node.isText()) {
                positions.putAll(fromTable(node, names, context));
            }
        }
        for (Node node : given.entries().values()) {
            if (!(node.key().equals("file") && node.isText())) {
                positions.put(names.number(node.key(), node.origin()), pair(node, context.scope()));
            }
        }
        List<String> missing = IntStream.range(0, names.count())
                .filter(vertex -> !positions.containsKey(vertex))
                .mapToObj(names::id)
                .toList();
        if (!given.entries().isEmpty() && !missing.isEmpty()) {
            context.files().note(given.origin(), "no position is given for " + Context.listed(missing));
        }
        return positions;
    }

    private static double[] pair(Node node, Scope scope) {
        if (!node.isList() || node.items().size() != 2) {
            throw node.fault("the position of '" + node.key() + "' must be two numbers, as in [0, 1.5]");
        }
        return node.items().stream().mapToDouble(scope::number).toArray();
    }

    private static Map<Integer, double[]> fromTable(Node file, VertexNames names, Context context) {
        Table table = context.table(file, List.of("id"), List.of("x", "y"));
        int id = table.column("id");
        int x = table.column("x");
        int y = table.column("y");
        Map<Integer, double[]> positions = new HashMap<>();
        for (Table.Row row : table.rows()) {
            int vertex = names.number(row.text(id), row.origin());
            if (positions.put(vertex, new double[] {row.number(x), row.number(y)}) != null) {
                throw new InputException(row.origin(), "the vertex '" + row.text(id) + "' is placed twice");
            }
        }
        return positions;
    }

    /** The named vertices, joined by the ways with the fewest pipes and links. */
    static List<Integer> path(Node stops, Network network, VertexNames names) {
        List<List<Integer>> neighbours = neighbours(network);
        List<Integer> path = new ArrayList<>();
        for (Node stop : stops.items()) {
            int vertex = names.number(stop.name(), stop.origin());
            if (path.isEmpty()) {
                path.add(vertex);
            } else {
                path.addAll(way(path.get(path.size() - 1), vertex, neighbours, stop));
            }
        }
        if (path.size() < 2) {
            throw stops.fault("a path needs two different vertices at least");
        }
        return List.copyOf(path);
    }

    private static List<List<Integer>> neighbours(Network network) {
        List<List<Integer>> neighbours = new ArrayList<>();
        network.vertices().forEach(vertex -> neighbours.add(new ArrayList<>()));
        for (End end : End.values()) {
            for (int pipe = 0; pipe < network.pipes().size(); pipe++) {
                neighbours.get(network.pipeVertex(pipe, end)).add(network.pipeVertex(pipe, end.opposite()));
            }
            for (int link = 0; link < network.links().size(); link++) {
                neighbours.get(network.linkVertex(link, end)).add(network.linkVertex(link, end.opposite()));
            }
        }
        return neighbours;
    }

    /** The vertices after {@code start} up to {@code goal}, by a breadth-first search. */
    private static List<Integer> way(int start, int goal, List<List<Integer>> neighbours, Node stop) {
        int[] previous = new int[neighbours.size()];
        Arrays.fill(previous, -1);
        previous[start] = start;
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        while (previous[goal] < 0) {
            if (queue.isEmpty()) {
                throw stop.fault("no pipes lead to '" + stop.name() + "' from the vertex before it in the path");
            }
            int vertex = queue.remove();
            for (int next : neighbours.get(vertex)) {
                if (previous[next] < 0) {
                    previous[next] = vertex;
                    queue.add(next);
                }
            }
        }
        List<Integer> way = new ArrayList<>();
        for (int vertex = goal; vertex != start; vertex = previous[vertex]) {
            way.add(vertex);
        }
        Collections.reverse(way);
        return way;
    }
}
