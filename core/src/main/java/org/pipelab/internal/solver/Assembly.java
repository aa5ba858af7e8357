package org.pipelab.internal.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.pipelab.internal.plan.PipeCells;
import org.pipelab.internal.plan.Plan;
import org.pipelab.internal.plan.Sizes;
import org.pipelab.model.Conditions;
import org.pipelab.model.End;
import org.pipelab.model.Network;
import org.pipelab.scheme.BandedScheme;
import org.pipelab.scheme.Element;
import org.pipelab.scheme.Scheme;

/** The semi-discrete system of one period, before any shift is known. */
final class Assembly {
    final Layout layout;
    final Network network;
    final Scheme scheme;
    final Conditions conditions;
    final Volumes volumes;
    final Role[] roles;
    final Projection projection;

    /** Whether the run is small enough to keep what it could rebuild. */
    final boolean caches;

    private final PipeCells[] pipes;
    private final double[] ambientGains;
    private final Block[] @Nullable [] blocks;
    private final int[] twins;

    Assembly(Plan plan, Layout layout, int period, @Nullable Volumes before) {
        this.layout = layout;
        network = plan.problem().network();
        scheme = plan.method().scheme();
        conditions = plan.problem().conditions(period);
        volumes = new Volumes(plan.problem(), period, conditions, before);
        projection = new Projection(layout.coefficients, layout.coefficients + 2);
        caches = plan.elements() <= Sizes.CACHED_ELEMENTS;
        pipes = new PipeCells[network.pipes().size()];
        ambientGains = new double[pipes.length];
        for (int p = 0; p < pipes.length; p++) {
            pipes[p] = new PipeCells(plan, conditions, p);
            ambientGains[p] = pipes[p].decay() * conditions.ambient(p);
        }
        roles = Roles.of(network, conditions, pipes, volumes);
        blocks = new Block[layout.tiles.size()][];
        twins = new int[blocks.length];
        Map<Signature, Integer> firstOfKind = new HashMap<>();
        for (int tile = 0; tile < twins.length; tile++) {
            List<Tile.Segment> segments = layout.tiles.get(tile).segments();
            boolean shareable = segments.size() == 1 && !(scheme instanceof BandedScheme);
            Integer first = shareable ? firstOfKind.putIfAbsent(signature(segments.get(0)), tile) : null;
            twins[tile] = first == null ? tile : first;
        }
    }

    PipeCells pipe(int number) {
        return pipes[number];
    }

    /** The constant part decay · ambient of a pipe's source. */
    double ambientGain(int pipe) {
        return ambientGains[pipe];
    }

    /** The first tile with the same blocks as this one. */
    int twin(int tile) {
        return twins[tile];
    }

    /** The block of each cell of a tile; equal neighbours are one object. Threads may ask for different tiles at once. */
    Block[] blocks(int number) {
        Block[] cached = blocks[number];
        if (cached != null) {
            return cached;
        }
        Tile tile = layout.tiles.get(number);
        Block[] built = new Block[tile.cells()];
        for (Tile.Segment segment : tile.segments()) {
            assemble(segment, built);
        }
        if (caches) {
            blocks[number] = built;
        }
        return built;
    }

    @SuppressWarnings("ReferenceEquality") // equal neighbours share one element
    private void assemble(Tile.Segment segment, Block[] into) {
        PipeCells pipe = pipes[segment.pipe()];
        Element[] elements = pipe.elements(segment.firstCell(), segment.endCell());
        boolean left = averages(segment, End.LEFT);
        boolean right = averages(segment, End.RIGHT);
        int last = elements.length - 1;
        for (int i = 0; i <= last; i++) {
            boolean shared = i > 0 && elements[i] == elements[i - 1] && !(left && i == 1) && !(right && i == last);
            into[segment.offset() + i] = shared ? into[segment.offset() + i - 1] : new Block(elements[i], pipe);
        }
        if (left) {
            into[segment.offset()].averageAt(End.LEFT, pipe.pipe().area());
        }
        if (right) {
            into[segment.offset() + last].averageAt(End.RIGHT, pipe.pipe().area());
        }
    }

    private boolean touches(Tile.Segment segment, End end) {
        return end == End.LEFT
                ? segment.firstCell() == 0
                : segment.endCell() == pipes[segment.pipe()].grid().cells();
    }

    private boolean averages(Tile.Segment segment, End end) {
        return touches(segment, end) && roles[network.pipeVertex(segment.pipe(), end)] == Role.AVERAGING;
    }

    private Signature signature(Tile.Segment segment) {
        PipeCells pipe = pipes[segment.pipe()];
        DoubleStream.Builder numbers = DoubleStream.builder();
        numbers.add(pipe.velocity())
                .add(pipe.diffusion())
                .add(pipe.decay())
                .add(pipe.pipe().area())
                .add(pipe.pipe().capacity());
        for (End end : End.values()) {
            numbers.add(averages(segment, end) ? 2 : touches(segment, end) ? 1 : 0);
        }
        for (int cell = segment.firstCell(); cell < segment.endCell(); cell++) {
            numbers.add(pipe.grid().width(cell));
        }
        return new Signature(numbers.build().toArray());
    }

    /** All that decides the blocks of a segment. */
    private static final class Signature {
        private final double[] numbers;

        Signature(double[] numbers) {
            this.numbers = numbers;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Signature that && Arrays.equals(numbers, that.numbers);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(numbers);
        }
    }
}
