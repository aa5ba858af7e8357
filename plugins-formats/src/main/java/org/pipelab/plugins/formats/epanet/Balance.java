package org.pipelab.plugins.formats.epanet;

/** The water that EPANET's solution brings to each node and takes from it. */
final class Balance {
    /** EPANET's junctions balance to about this flow, where the network's flows are much larger. */
    private static final double RESIDUAL = 1.5 * Units.LITRE;

    private final HydFile.Solution solution;
    private final double[] in;
    private final double[] out;
    private final boolean[] besideClosedLink;
    private final double tolerance;

    Balance(Model model, HydFile.Solution solution) {
        this.solution = solution;
        in = new double[model.nodes.size()];
        out = new double[in.length];
        besideClosedLink = new boolean[in.length];
        double largest = 0;
        for (int link = 0; link < model.links.size(); link++) {
            double flow = solution.flow(link);
            out[flow > 0 ? model.from[link] : model.to[link]] += Math.abs(flow);
            in[flow > 0 ? model.to[link] : model.from[link]] += Math.abs(flow);
            largest = Math.max(largest, Math.abs(flow));
            if (flow == 0 && solution.isClosed(link)) {
                besideClosedLink[model.from[link]] = true;
                besideClosedLink[model.to[link]] = true;
            }
        }
        tolerance = Math.min(RESIDUAL, 0.02 * largest) + Flows.TRICKLE;
    }

    /** Through the links. */
    double in(int node) {
        return in[node];
    }

    double out(int node) {
        return out[node];
    }

    double surplus(int node) {
        return in[node] - out[node] - solution.demand(node);
    }

    /** Whether the surplus is more than EPANET's iteration leaves. */
    boolean isOff(int node) {
        return Math.abs(surplus(node)) > tolerance + 0.02 * Math.max(in[node], out[node]);
    }

    /** EPANET serves a demand that is cut off through a closed link, and then writes no flow for that link. */
    boolean besideClosedLink(int node) {
        return besideClosedLink[node];
    }
}
