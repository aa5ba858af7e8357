package org.pipelab.internal.solver;

import org.pipelab.algebra.SparseFactors;
import org.pipelab.model.End;

/** One mode's sparse system on the nodes, factored, and the rate at which its solution brings mass into the network. */
final class VertexMatrix {
    private final Assembly assembly;
    private final Layout layout;
    private final Modes.Mode mode;
    private final SparseFactors factors;

    /** The two parts of each node's weight in that rate. */
    private final double[][] inflowWeights;

    VertexMatrix(Assembly assembly, Modes modes, int j, TileSweep[] tiles, double[] volumes) {
        this.assembly = assembly;
        layout = assembly.layout;
        mode = modes.all[j];
        double[][] values = new double[2][layout.entries()];
        inflowWeights = new double[2][layout.nodes];
        for (int t = 0; t < tiles.length; t++) {
            Tile tile = layout.tiles.get(t);
            for (int part = 0; part < (mode.complex() ? 2 : 1); part++) {
                for (int entry = 0; entry < 4 * tile.segments().size(); entry++) {
                    values[part][4 * tile.firstSegment() + entry] =
                            tiles[t].factors.chain.endMatrix(j, part, entry / 4, entry % 4);
                }
            }
        }
        addLinks(values[Condensed.RE]);
        takeOutReplacedRows(values);
        bookAveragingVertices();
        addDiagonal(values, volumes);
        factors = mode.complex() ? layout.pattern.factor(values[0], values[1]) : layout.pattern.factor(values[0]);
    }

    /** Like a segment's, a link's rows hold the flux that leaves each vertex: ± flow · upstream value. */
    private void addLinks(double[] values) {
        for (int link = 0; link < assembly.network.links().size(); link++) {
            double flow = assembly.conditions.linkFlow(link);
            int upstreamColumn = 4 * (layout.segments + link) + (flow > 0 ? 0 : 1);
            values[upstreamColumn] = flow;
            values[upstreamColumn + 2] = -flow;
        }
    }

    /** What leaves a vertex that has no balance enters the network from outside. */
    private void takeOutReplacedRows(double[][] values) {
        for (int entry = 0; entry < layout.diagonalEntry(0); entry++) {
            int row = layout.entryRow(entry);
            Role role = row < layout.vertices ? assembly.roles[row] : Role.MIXING;
            boolean link = entry >= 4 * layout.segments;
            if (role == Role.FIXED || (link && role != Role.MIXING)) {
                for (int part = 0; part < 2; part++) {
                    inflowWeights[part][layout.entryColumn(entry)] += values[part][entry];
                    values[part][entry] = 0;
                }
            }
        }
    }

    /** Their pipes' rows are means and not fluxes. Without diffusion the flux into a pipe is flow · û. */
    private void bookAveragingVertices() {
        for (int pipe = 0; pipe < assembly.network.pipes().size(); pipe++) {
            for (int side = 0; side < 2; side++) {
                End end = side == 0 ? End.LEFT : End.RIGHT;
                int vertex = assembly.network.pipeVertex(pipe, end);
                if (assembly.roles[vertex] == Role.AVERAGING) {
                    inflowWeights[Condensed.RE][vertex] -= end.normal() * assembly.conditions.flow(pipe);
                }
            }
        }
    }

    private void addDiagonal(double[][] values, double[] volumes) {
        for (int v = 0; v < layout.vertices; v++) {
            int entry = layout.diagonalEntry(v);
            Role role = assembly.roles[v];
            double storage = role == Role.KEEPING ? 1 : volumes[v];
            double gain = (role == Role.MIXING ? assembly.conditions.exchange(v) : 0)
                    - storage * assembly.network.vertices().get(v).decay();
            values[Condensed.RE][entry] = role == Role.FIXED ? 1 : mode.shiftRe() * storage - gain;
            values[Condensed.IM][entry] = mode.shiftIm() * storage;
            inflowWeights[Condensed.RE][v] += role == Role.MIXING ? gain : 0;
        }
        for (int segment = 1; segment < layout.segments; segment++) {
            int cut = layout.edgeNodes[2 * segment];
            if (cut >= layout.vertices && values[0][4 * segment] == 0 && values[0][4 * segment - 1] == 0) {
                values[Condensed.RE][layout.diagonalEntry(cut)] =
                        1; // neither flow nor diffusion: no equation, no effect
            }
        }
    }

    /** Solves in place on this mode's components. */
    void solve(double[][] components) {
        if (mode.complex()) {
            factors.solve(components[mode.first()], components[mode.first() + 1]);
        } else {
            factors.solve(components[mode.first()]);
        }
    }

    /** Adds the inflow that depends on the solution to this mode's components of the rate. */
    void addInflow(double[][] components, double[] rates) {
        double[] re = components[mode.first()];
        rates[mode.first()] += dot(inflowWeights[Condensed.RE], re);
        if (mode.complex()) {
            double[] im = components[mode.first() + 1];
            rates[mode.first()] -= dot(inflowWeights[Condensed.IM], im);
            rates[mode.first() + 1] += dot(inflowWeights[Condensed.RE], im) + dot(inflowWeights[Condensed.IM], re);
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
