package org.pipelab.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pipelab.internal.plan.TimeSpan;
import org.pipelab.time.Evolution;
import org.pipelab.time.StageSolver;
import org.pipelab.time.Stages;
import org.pipelab.time.State;

/** The system that a stepper sees, through the spans of one period. A span reuses the factors of the span before. */
final class PeriodSystem implements Evolution, CondensedSolver.Clock {
    /**
     * Far above every rate of the problem. A solve with this shift keeps M u and satisfies the rows without mass, which
     * is the definition of a consistent state.
     */
    private static final Stages INSTANT = Stages.single(1e60, 0);

    final Assembly assembly;

    private final Team team;
    private final Counts counts;
    private TimeSpan span;
    private List<CondensedSolver> inUse = new ArrayList<>();
    private List<CondensedSolver> spare = new ArrayList<>();
    private @Nullable CondensedSolver instantSolver;
    private boolean counting;

    /** The work that a run has done for its stepper. */
    static final class Counts {
        long factorizations;
        long solves;
    }

    PeriodSystem(Assembly assembly, TimeSpan span, Team team, Counts counts) {
        this.assembly = assembly;
        this.span = span;
        this.team = team;
        this.counts = counts;
    }

    /** Begins a span, and writes the consistent state that the flows and data from there on give. */
    void enter(TimeSpan next, NetworkState before, NetworkState consistent) {
        span = next;
        spare = inUse;
        inUse = new ArrayList<>();
        boolean volumesChange = false;
        for (int v = 0; v < assembly.layout.vertices; v++) {
            if (assembly.volumes.changes(v)) {
                volumesChange = true;
                if (assembly.volumes.isEmpty(v, span.start())) {
                    before.lumped[before.contentIndex(v)] =
                            assembly.volumes.atLeastTrace(v, span.start()) * before.lumped[v];
                }
            }
        }
        CondensedSolver solver = instantSolver;
        if (solver == null) {
            solver = new CondensedSolver(assembly, INSTANT, this, team, OptionalDouble.of(span.start()));
        } else if (volumesChange) {
            solver.moveTo(span.start());
        }
        counting = false;
        solver.solve(before, span.start(), consistent);
        counting = true;
        instantSolver = assembly.caches ? solver : null;
    }

    @Override
    public State newState() {
        return new NetworkState(assembly.layout);
    }

    @Override
    public StageSolver factor(Stages stages) {
        CondensedSolver solver = takeSpare(stages);
        if (solver == null) {
            if (!assembly.caches) {
                spare.clear();
            }
            solver = new CondensedSolver(assembly, stages, this, team, OptionalDouble.empty());
            counts.factorizations += solver.modes.all.length;
        }
        inUse.add(solver);
        return solver;
    }

    private @Nullable CondensedSolver takeSpare(Stages stages) {
        for (int i = 0; i < spare.size(); i++) {
            if (spare.get(i).modes.stages.equals(stages)) {
                return spare.remove(i);
            }
        }
        return null;
    }

    @Override
    public double readingTime(double time) {
        return span.readingTime(time);
    }

    @Override
    public void countSolves(int modes) {
        counts.solves += counting ? modes : 0;
    }
}
