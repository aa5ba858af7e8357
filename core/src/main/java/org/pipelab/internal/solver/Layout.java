package org.pipelab.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pipelab.algebra.SparseSystem;
import org.pipelab.internal.plan.Plan;
import org.pipelab.model.End;
import org.pipelab.model.Network;
import org.pipelab.scheme.BandedScheme;

/**
 * Where each cell is stored, and the graph that is left after condensing. A long pipe is cut into tiles, and each cut
 * is one more node beside the vertices, so tiles can be swept in any order and on any thread with the same result.
 */
final class Layout {
    private static final int TILE_CELLS = 1024;

    /** From this size on a pipe has tiles of its own, which equal pipes can share. */
    private static final int LONG_PIPE = TILE_CELLS / 4;

    final List<Tile> tiles = new ArrayList<>();

    /** The left and right node of each segment, and then those of each link. */
    final int[] edgeNodes;

    final int segments;
    final int vertices;
    final int nodes;

    /** The number of Legendre coefficients of a cell. */
    final int coefficients;

    /** The arrays of a tile's state: the coefficients, and one for the mass that sources and decay have added. */
    final int rows;

    /** Four entries for each edge, row by row, and then the diagonal. */
    final SparseSystem pattern;

    private final int[] firstTile;
    private final int[] offsetInTile;
    private final int[] cellsPerTile;
    private final List<Tile.Segment> open = new ArrayList<>();
    private int openCells;
    private int closedSegments;

    Layout(Plan plan) {
        Network network = plan.problem().network();
        int pipes = network.pipes().size();
        boolean mayCut = !(plan.method().scheme() instanceof BandedScheme);
        coefficients = plan.method().scheme().degree() + 1;
        rows = coefficients + (plan.reacts() ? 1 : 0);
        vertices = network.vertices().size();
        firstTile = new int[pipes];
        offsetInTile = new int[pipes];
        cellsPerTile = new int[pipes];
        IntStream.Builder ends = IntStream.builder();
        int nextNode = vertices;
        for (int pipe = 0; pipe < pipes; pipe++) {
            int cells = plan.grid(pipe).cells();
            if (cells >= LONG_PIPE || openCells + cells > TILE_CELLS) {
                closeTile();
            }
            firstTile[pipe] = tiles.size();
            offsetInTile[pipe] = openCells;
            cellsPerTile[pipe] = mayCut ? roundUp(cells, roundUp(cells, TILE_CELLS)) : cells;
            for (int first = 0; first < cells; first += cellsPerTile[pipe]) {
                int count = Math.min(cellsPerTile[pipe], cells - first);
                ends.add(first == 0 ? network.pipeVertex(pipe, End.LEFT) : nextNode - 1);
                ends.add(first + count == cells ? network.pipeVertex(pipe, End.RIGHT) : nextNode++);
                open.add(new Tile.Segment(pipe, first, count, openCells));
                openCells += count;
                if (cells >= LONG_PIPE) {
                    closeTile();
                }
            }
        }
        closeTile();
        for (int link = 0; link < network.links().size(); link++) {
            ends.add(network.linkVertex(link, End.LEFT)).add(network.linkVertex(link, End.RIGHT));
        }
        segments = closedSegments;
        nodes = nextNode;
        edgeNodes = ends.build().toArray();
        int[] entryRows = new int[entries()];
        int[] entryColumns = new int[entries()];
        for (int entry = 0; entry < entryRows.length; entry++) {
            entryRows[entry] = entryRow(entry);
            entryColumns[entry] = entryColumn(entry);
        }
        pattern = SparseSystem.of(nodes, entryRows, entryColumns);
    }

    private static int roundUp(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }

    private void closeTile() {
        if (!open.isEmpty()) {
            tiles.add(new Tile(List.copyOf(open), closedSegments, openCells));
            closedSegments += open.size();
            open.clear();
            openCells = 0;
        }
    }

    int tileOf(int pipe, int cell) {
        return firstTile[pipe] + cell / cellsPerTile[pipe];
    }

    int offsetOf(int pipe, int cell) {
        return offsetInTile[pipe] + cell % cellsPerTile[pipe];
    }

    int entries() {
        return diagonalEntry(nodes);
    }

    int diagonalEntry(int node) {
        return 2 * edgeNodes.length + node;
    }

    int entryRow(int entry) {
        return entry < diagonalEntry(0) ? edgeNodes[entry / 2] : entry - diagonalEntry(0);
    }

    int entryColumn(int entry) {
        return entry < diagonalEntry(0) ? edgeNodes[entry / 4 * 2 + entry % 2] : entry - diagonalEntry(0);
    }
}
