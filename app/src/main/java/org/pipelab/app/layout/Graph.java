package org.pipelab.app.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.pipelab.results.NetworkMap;
import org.pipelab.results.NetworkMap.Edge;

/**
 * How a network is joined. Its edges are the pipes, then the links. A <i>leg</i> is an edge with a direction: leg 2e
 * runs along edge e, and leg 2e + 1 against it.
 */
public final class Graph {
    private final List<Edge> edges;
    private final int[] starts;
    private final int[][] legs;

    public Graph(NetworkMap network) {
        edges = new ArrayList<>(network.pipes());
        edges.addAll(network.links());
        starts = new int[2 * edges.size()];
        int[] degrees = new int[network.vertices().size()];
        for (int leg = 0; leg < starts.length; leg++) {
            starts[leg] = leg % 2 == 0
                    ? edges.get(leg / 2).from()
                    : edges.get(leg / 2).to();
            degrees[starts[leg]]++;
        }
        legs = new int[degrees.length][];
        for (int vertex = 0; vertex < degrees.length; vertex++) {
            legs[vertex] = new int[degrees[vertex]];
        }
        for (int leg = starts.length - 1; leg >= 0; leg--) {
            legs[starts[leg]][--degrees[starts[leg]]] = leg;
        }
    }

    public List<Edge> edges() {
        return edges;
    }

    int vertices() {
        return legs.length;
    }

    int[] legsFrom(int vertex) {
        return legs[vertex];
    }

    int start(int leg) {
        return starts[leg];
    }

    int end(int leg) {
        return starts[leg ^ 1];
    }

    /** The flow in a leg's direction. */
    double flow(int leg) {
        return (leg % 2 == 0 ? 1 : -1) * edges.get(leg / 2).flow();
    }

    /** Searches breadth first along the allowed legs, and visits no vertex twice. */
    final class Search {
        /** The legs from the nearest source to each vertex; -1 where the search has not been. */
        final int[] hops = new int[legs.length];

        /** The leg by which each vertex was reached. */
        final int[] arrivals = new int[legs.length];

        private final int[] queue = new int[legs.length];

        Search() {
            Arrays.fill(hops, -1);
        }

        /** The vertices that are reached, nearest first. */
        int[] from(IntPredicate allowed, int... sources) {
            int count = 0;
            for (int source : sources) {
                hops[source] = 0;
                queue[count++] = source;
            }
            for (int next = 0; next < count; next++) {
                for (int leg : legs[queue[next]]) {
                    if (hops[end(leg)] < 0 && allowed.test(leg)) {
                        hops[end(leg)] = hops[queue[next]] + 1;
                        arrivals[end(leg)] = leg;
                        queue[count++] = end(leg);
                    }
                }
            }
            return Arrays.copyOf(queue, count);
        }

        int[] from(int... sources) {
            return from(leg -> true, sources);
        }

        /** Lets later searches visit these vertices again. */
        void forget(int[] vertices) {
            for (int vertex : vertices) {
                hops[vertex] = -1;
            }
        }
    }
}
