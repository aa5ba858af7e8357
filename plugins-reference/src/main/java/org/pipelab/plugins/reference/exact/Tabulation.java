package org.pipelab.plugins.reference.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.pipelab.plugins.reference.laplace.Filter;
import org.pipelab.plugins.reference.laplace.Spectrum;

/** Chooses the number of terms, and tabulates the waves with them. */
final class Tabulation {
    /** To fit into their heap, tables give up accuracy down to the series' own or this share of the scale, and then terms. */
    private static final double COARSEST = 1e-7;

    private final Transform transform;
    private final long mostBytes;
    private final List<Emitter> emitters = new ArrayList<>();

    /** The end of a pipe at which a wave starts. */
    private record Emitter(int pipe, Dispersion dispersion, Spectrum amplitude) {}

    private Tabulation(Transform transform, long mostBytes) {
        this.mostBytes = mostBytes;
        this.transform = transform;
        for (int p = 0; p < transform.model.ducts.size(); p++) {
            Duct duct = transform.model.ducts.get(p);
            int waves = duct.isStill() ? 0 : duct.diffusion() == 0 ? 1 : 2;
            for (int side = 0; side < waves; side++) {
                Dispersion dispersion = new Dispersion(duct, side, transform.model.contour);
                emitters.add(new Emitter(p, dispersion, transform.wave(p, side)));
            }
        }
    }

    /** The solution to a share of its scale, or as close to that as the terms and the heap allow. */
    static Field of(Transform transform, double tolerance, long mostBytes) {
        Tabulation tabulation = new Tabulation(transform, mostBytes);
        double wanted = tolerance * transform.scale();
        int terms = transform.fewestTerms();
        while (terms < transform.mostTerms() && !tabulation.isEnough(transform.level(terms), wanted)) {
            terms *= 2;
        }
        return tabulation.tabulate(terms, wanted / 4);
    }

    private boolean isEnough(Transform.Level level, double wanted) {
        double allowed = Math.max(wanted, level.rounding(transform.model.contour.end()));
        return level.unseen() <= allowed && seriesErrors(level).allMatch(error -> error <= allowed);
    }

    /** Each wave's root mean square error, at the time when that is worst. */
    private DoubleStream seriesErrors(Transform.Level level) {
        return emitters.stream().mapToDouble(emitter -> {
            WaveError error = new WaveError(emitter.dispersion, emitter.amplitude, level);
            return Math.sqrt(error.worstSquared() / emitter.dispersion.length);
        });
    }

    private Field tabulate(int terms, double wanted) {
        Transform.Level level = transform.level(terms);
        Filter filter = level.filter();
        List<PanelPlanner> planners = emitters.stream()
                .map(emitter -> new PanelPlanner(emitter.dispersion, emitter.amplitude, filter))
                .toList();
        double tolerance = Math.max(wanted, level.rounding(filter.contour().end()) / 4);
        while (true) {
            List<List<PanelPlan>> plans = new ArrayList<>();
            long bytes = 0;
            for (int i = 0; i < planners.size() && bytes <= mostBytes; i++) {
                plans.add(planners.get(i).plan(tolerance));
                bytes += plans.get(i).stream()
                        .mapToLong(plan -> plan.bytes(filter.contour()))
                        .sum();
            }
            if (bytes <= mostBytes) {
                return build(level, plans, tolerance);
            }
            double coarsest =
                    Math.min(COARSEST * transform.scale(), seriesErrors(level).reduce(0, Math::max));
            if (10 * tolerance > coarsest && terms > Transform.FEWEST_TERMS) {
                return tabulate(terms / 2, wanted);
            }
            tolerance *= 10;
        }
    }

    private Field build(Transform.Level level, List<List<PanelPlan>> plans, double tolerance) {
        List<List<Wave>> waves = new ArrayList<>();
        transform.model.ducts.forEach(duct -> waves.add(new ArrayList<>()));
        for (int i = 0; i < emitters.size(); i++) {
            Emitter emitter = emitters.get(i);
            List<Panel> panels = plans.get(i).stream()
                    .map(plan -> new Panel(plan, emitter.dispersion, emitter.amplitude, level.filter(), tolerance))
                    .toList();
            WaveError error = new WaveError(emitter.dispersion, emitter.amplitude, level);
            waves.get(emitter.pipe).add(new Wave(emitter.dispersion, panels, error, tolerance));
        }
        return new Field(transform.model, level, waves, tolerance);
    }
}
