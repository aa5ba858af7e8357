package org.pipelab.internal.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pipelab.input.Wording;
import org.pipelab.internal.dense.Dense;
import org.pipelab.internal.plan.PipeCells;
import org.pipelab.internal.plan.Plan;
import org.pipelab.internal.plan.TimeSpan;
import org.pipelab.model.Vertex;
import org.pipelab.simulation.Discretization;
import org.pipelab.simulation.Simulation;
import org.pipelab.simulation.Solution;
import org.pipelab.time.March;

/** Marches a plan through its spans. */
public final class Run implements Simulation {
    /** Below so many cells for each thread, handing a sweep over costs more than it saves. */
    private static final int CELLS_PER_THREAD = 2048;

    private static final int STEPS_BETWEEN_WEIGHINGS = 64;

    /** A time this close to an end of a step, as a share of the step, is that end. */
    private static final double SAME_TIME = 1e-9;

    private final Plan plan;
    private final Layout layout;
    private final Team team;
    private final PeriodSystem.Counts counts = new PeriodSystem.Counts();
    private final MassBalance balance;
    private final StateView stepView;
    private final StateView denseView;

    /** The state at the end of the span before, which is the limit from before at this span's start. */
    private final NetworkState spanStart;

    private @Nullable NetworkState dense;
    private PeriodSystem system;
    private @Nullable March march;
    private NetworkState state;
    private int spanNumber;
    private TimeSpan span;
    private int stepsInSpan;
    private double step;
    private long nanos;

    public Run(Plan plan, int threads) {
        Dense.load();
        long started = System.nanoTime();
        this.plan = plan;
        layout = new Layout(plan);
        span = plan.timeSpans().get(0);
        Assembly assembly = new Assembly(plan, layout, 0, null);
        spanStart = initialState(assembly);
        state = new NetworkState(layout);
        stepView = new StateView(plan, layout, state);
        denseView = new StateView(plan, layout, state);
        balance = new MassBalance(new StateView(plan, layout, spanStart));
        balance.enterPeriod(assembly);
        team = new Team(Math.max(1, Math.min(threads, plan.elements() / CELLS_PER_THREAD)));
        system = new PeriodSystem(assembly, span, team, counts);
        try {
            system.enter(span, spanStart, state);
            spanStart.set(state);
            requireFinite(balance.weigh(state));
        } catch (RuntimeException | Error failure) {
            team.close();
            throw failure;
        }
        nanos = System.nanoTime() - started;
    }

    private static NetworkState initialState(Assembly assembly) {
        Layout layout = assembly.layout;
        NetworkState initial = new NetworkState(layout);
        for (int t = 0; t < layout.tiles.size(); t++) {
            double[][] rows = Arrays.copyOf(initial.cells[t], layout.coefficients);
            for (Tile.Segment segment : layout.tiles.get(t).segments()) {
                PipeCells pipe = assembly.pipe(segment.pipe());
                assembly.projection.project(pipe.pipe().initial(), 0, pipe, segment, 0, 1, rows);
            }
        }
        for (int v = 0; v < layout.vertices; v++) {
            Vertex vertex = assembly.network.vertices().get(v);
            initial.lumped[v] = vertex.initial();
            initial.lumped[initial.contentIndex(v)] = vertex.volume() * vertex.initial();
        }
        return initial;
    }

    @Override
    public boolean advance() {
        boolean spanDone = stepsInSpan == span.steps();
        if (spanDone && spanNumber == plan.timeSpans().size() - 1) {
            return false;
        }
        long started = System.nanoTime();
        if (spanDone) {
            enterNextSpan();
        }
        if (march == null) {
            // Steps that differ only by the rounding of their spans' ends share their factors.
            step = Math.abs(span.step() - step) <= 4 * Math.ulp(span.end()) / span.steps() ? step : span.step();
            march = plan.method().stepper().start(system, state, step);
        }
        state = (NetworkState) march.advance(span.time(stepsInSpan++));
        nanos += System.nanoTime() - started;
        balance.afterStep(state, step);
        requireFinite(state.lumped[state.inflowIndex()]);
        if (stepsInSpan % STEPS_BETWEEN_WEIGHINGS == 1 || stepsInSpan == span.steps()) {
            requireFinite(balance.weigh(state));
        }
        return true;
    }

    private void enterNextSpan() {
        int period = span.period();
        span = plan.timeSpans().get(++spanNumber);
        stepsInSpan = 0;
        march = null;
        if (span.period() != period) {
            system = new PeriodSystem(
                    new Assembly(plan, layout, span.period(), system.assembly.volumes), span, team, counts);
            balance.enterPeriod(system.assembly);
        }
        spanStart.set(state);
        system.enter(span, spanStart, state);
    }

    private void requireFinite(double summary) {
        if (!Double.isFinite(summary)) {
            throw new ArithmeticException("the solution is not finite at t = " + Wording.number(time()));
        }
    }

    @Override
    public Discretization discretization() {
        return plan;
    }

    @Override
    public double time() {
        return span.time(stepsInSpan);
    }

    @Override
    public Solution solution() {
        return stepView.show(state);
    }

    @Override
    public Solution solutionAt(double time) {
        double fraction = 1 + (time - time()) / span.step();
        double slack = SAME_TIME + 4 * Math.ulp(span.end()) / span.step();
        if (Math.abs(fraction - 1) <= slack) {
            return denseView.show(state);
        }
        if (march == null || !(fraction >= -slack && fraction < 1)) {
            throw new IllegalArgumentException("t = " + time + " lies outside the last step, which ended at " + time());
        }
        if (stepsInSpan == 1 && fraction <= slack) {
            return denseView.show(spanStart);
        }
        if (dense == null) {
            dense = new NetworkState(layout);
        }
        march.interpolate(Math.max(0, fraction), dense);
        return denseView.show(dense);
    }

    @Override
    public double massDefect() {
        return balance.defect(state);
    }

    @Override
    public double seconds() {
        return 1e-9 * nanos;
    }

    @Override
    public long factorizations() {
        return counts.factorizations;
    }

    @Override
    public long solves() {
        return counts.solves;
    }

    @Override
    public void close() {
        team.close();
    }
}
