package org.pipelab.internal.solver;

import java.util.stream.IntStream;
import org.pipelab.input.Wording;
import org.pipelab.model.Signal;
import org.pipelab.model.Vertex;

/** The data of the vertices in one period: prescribed values, supplies, injections and sources. */
final class VertexLoads {
    private final Assembly assembly;
    private final Modes modes;

    /** The vertices that have data, and the value or supply of each. */
    private final int[] loaded;

    private final Signal[] signals;

    VertexLoads(Assembly assembly, Modes modes) {
        this.assembly = assembly;
        this.modes = modes;
        loaded = IntStream.range(0, assembly.layout.vertices)
                .filter(this::hasData)
                .toArray();
        signals = new Signal[loaded.length];
        for (int i = 0; i < loaded.length; i++) {
            Vertex vertex = assembly.network.vertices().get(loaded[i]);
            signals[i] = vertex.value().or(vertex::supply).orElse(Signal.constant(0));
        }
    }

    private boolean hasData(int v) {
        return switch (assembly.roles[v]) {
            case FIXED, KEEPING -> true;
            case AVERAGING -> false;
            case MIXING ->
                assembly.conditions.suppliedFlow(v) != 0
                        || assembly.conditions.injection(v) != 0
                        || assembly.volumes.typical(v) > 0;
        };
    }

    /** Adds the data to the loads of the nodes, and what they bring into the network to the rates. */
    void add(double[] times, double[][] loads, double[] rates) {
        for (int i = 0; i < loaded.length; i++) {
            int v = loaded[i];
            Role role = assembly.roles[v];
            for (int c = 0; c < loads.length && role == Role.FIXED; c++) {
                rates[c] -= loads[c][v]; // the pipes' loads are part of the flux that leaves a fixed vertex
                loads[c][v] = 0;
            }
            for (int k = 0; k < times.length; k++) {
                double datum = datum(i, role, times[k]);
                if (!Double.isFinite(datum)) {
                    throw new ArithmeticException("the data of vertex '"
                            + assembly.network.vertices().get(v).id() + "' are not finite at t = "
                            + Wording.number(times[k]));
                }
                for (int c = 0; c < loads.length; c++) {
                    loads[c][v] += modes.loads[c][k] * datum;
                    rates[c] += role == Role.MIXING ? modes.loads[c][k] * datum : 0;
                }
            }
        }
    }

    private double datum(int i, Role role, double time) {
        int v = loaded[i];
        if (role == Role.FIXED) {
            return signals[i].at(time);
        }
        Vertex vertex = assembly.network.vertices().get(v);
        double storage = role == Role.KEEPING ? 1 : assembly.volumes.at(v, time);
        double reaction = storage == 0 ? 0 : storage * (vertex.source().at(time) + vertex.decay() * vertex.ambient());
        if (role == Role.KEEPING) {
            return reaction;
        }
        double supplied = assembly.conditions.suppliedFlow(v);
        return reaction + assembly.conditions.injection(v) + (supplied == 0 ? 0 : supplied * signals[i].at(time));
    }
}
