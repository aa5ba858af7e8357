package org.pipelab.internal.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pipelab.model.End;
import org.pipelab.model.Network;

/** Compares the mass in the network with the mass that has been booked, and tracks how much was ever there. */
final class MassBalance {
    private final StateView view;
    private final double initial;

    /** The initial mass plus all that the flow has carried in, by the rectangle rule. */
    private double entered;

    private double largest;
    private int[] inlets = {};
    private double[] inletFlows = {};

    /** Takes a view that it may point at any state, and which now shows the initial one. */
    MassBalance(StateView view) {
        this.view = view;
        initial = view.mass();
        entered = view.mass(true);
    }

    void enterPeriod(Assembly assembly) {
        Network network = assembly.network;
        double[] entering = new double[assembly.layout.vertices];
        for (int pipe = 0; pipe < network.pipes().size(); pipe++) {
            double flow = assembly.conditions.flow(pipe);
            entering[network.pipeVertex(pipe, End.LEFT)] += flow;
            entering[network.pipeVertex(pipe, End.RIGHT)] -= flow;
        }
        for (int link = 0; link < network.links().size(); link++) {
            double flow = assembly.conditions.linkFlow(link);
            entering[network.linkVertex(link, End.LEFT)] += flow;
            entering[network.linkVertex(link, End.RIGHT)] -= flow;
        }
        for (int v = 0; v < entering.length; v++) {
            entering[v] = assembly.roles[v] == Role.FIXED ? entering[v] : assembly.conditions.suppliedFlow(v);
        }
        inlets =
                IntStream.range(0, entering.length).filter(v -> entering[v] > 0).toArray();
        inletFlows = Arrays.stream(inlets).mapToDouble(v -> entering[v]).toArray();
    }

    void afterStep(NetworkState state, double step) {
        for (int i = 0; i < inlets.length; i++) {
            entered += step * inletFlows[i] * Math.abs(state.lumped[inlets[i]]);
        }
    }

    /** Notes the mass now in the network, which sources and diffusion raise too, and returns it. */
    double weigh(NetworkState state) {
        double mass = view.show(state).mass(true);
        largest = Math.max(largest, mass);
        return mass;
    }

    double defect(NetworkState state) {
        double ever = Math.max(Math.max(entered, largest), view.show(state).mass(true));
        return ever == 0 ? 0 : Math.abs(view.mass() - initial - view.bookedMass()) / ever;
    }
}
