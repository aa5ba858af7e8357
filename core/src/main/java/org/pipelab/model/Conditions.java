package org.pipelab.model;

import java.util.OptionalDouble;
import org.pipelab.input.InputException;
import org.pipelab.input.Origin;
import org.pipelab.input.Wording;

/** The checked flows of one period, and the coefficients that follow from them. */
public final class Conditions {
    /** An imbalance up to this share of a vertex's flow counts as rounding. */
    private static final double BALANCE_TOLERANCE = 1e-9;

    private final Network network;
    private final Period period;
    private final double[] flow;
    private final double[] supplied;
    private final double[] exchange;

    Conditions(Network network, Period period, double start, boolean withdrawals) {
        this.network = network;
        this.period = period;
        flow = new double[network.pipes().size()];
        supplied = new double[network.vertices().size()];
        exchange = new double[supplied.length];
        double[] in = new double[supplied.length];
        double[] out = new double[supplied.length];
        for (int p = 0; p < flow.length; p++) {
            Pipe pipe = network.pipes().get(p);
            flow[p] = Require.finite(period.flow(p), pipe.origin(), "pipe", pipe.id(), "flow");
            book(flow[p], network.pipeVertex(p, End.LEFT), network.pipeVertex(p, End.RIGHT), in, out);
        }
        for (int l = 0; l < network.links().size(); l++) {
            Link link = network.links().get(l);
            double linkFlow = Require.finite(period.linkFlow(l), link.origin(), "link", link.id(), "flow");
            book(linkFlow, network.linkVertex(l, End.LEFT), network.linkVertex(l, End.RIGHT), in, out);
        }
        for (int v = 0; v < supplied.length; v++) {
            if (network.vertices().get(v).value().isEmpty()) {
                balance(v, in[v], out[v] + period.volumeRate(v), start, withdrawals);
            }
        }
    }

    private static void book(double flow, int from, int to, double[] in, double[] out) {
        out[flow > 0 ? from : to] += Math.abs(flow);
        in[flow > 0 ? to : from] += Math.abs(flow);
    }

    private void balance(int v, double in, double out, double start, boolean withdrawals) {
        Vertex vertex = network.vertices().get(v);
        OptionalDouble known = period.suppliedFlow(v);
        boolean balanced = Math.abs(out - in) <= BALANCE_TOLERANCE * Math.max(in, out);
        supplied[v] = known.orElse(balanced ? 0 : Math.max(out - in, 0));
        exchange[v] = out - in - supplied[v];
        if (supplied[v] > 0 && vertex.supply().isEmpty()) {
            throw network.degree(v) == 1 || known.isPresent()
                    ? refusal(
                            vertex,
                            start,
                            "is an inlet: a flow of " + Wording.number(supplied[v])
                                    + " enters there. Give it a 'value' or a 'supply'")
                    : refusal(
                            vertex,
                            start,
                            imbalance(in, out)
                                    + ". Correct the flows, or give it a 'supply' for the water that enters");
        }
        if (known.isEmpty() && !balanced && in > out && network.degree(v) > 1 && !withdrawals) {
            throw refusal(
                    vertex,
                    start,
                    imbalance(in, out)
                            + ". Correct the flows, or set network.withdrawals: true to take the rest out there");
        }
    }

    private static String imbalance(double in, double out) {
        return "is unbalanced: " + Wording.number(in) + " flows in and " + Wording.number(out) + " flows out";
    }

    private InputException refusal(Vertex vertex, double start, String cause) {
        Origin origin = period.origin().equals(Origin.NONE) ? vertex.origin() : period.origin();
        String when = start > 0 ? "from t = " + Wording.number(start) + ", " : "";
        return new InputException(origin, when + "vertex '" + vertex.id() + "' " + cause);
    }

    public double flow(int pipe) {
        return flow[pipe];
    }

    /** The signed v = flow / area. */
    public double velocity(int pipe) {
        return flow[pipe] / network.pipes().get(pipe).area();
    }

    public double speed(int pipe) {
        return Math.abs(velocity(pipe));
    }

    public double diffusion(int pipe) {
        return network.pipes().get(pipe).diffusion(speed(pipe));
    }

    public double decay(int pipe) {
        return network.pipes().get(pipe).decay(speed(pipe));
    }

    public double ambient(int pipe) {
        return network.pipes().get(pipe).ambient(speed(pipe));
    }

    public double linkFlow(int link) {
        return period.linkFlow(link);
    }

    /** The flow s⁺ that enters a mixing vertex with its supply. */
    public double suppliedFlow(int vertex) {
        return supplied[vertex];
    }

    /** The flow that enters a mixing vertex at its own value: −s⁻ for a withdrawal, positive only for a residual. */
    public double exchange(int vertex) {
        return exchange[vertex];
    }

    public double volumeRate(int vertex) {
        return period.volumeRate(vertex);
    }

    public double injection(int vertex) {
        return period.injection(vertex);
    }
}
