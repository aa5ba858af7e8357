package org.pipelab.plugins.reference.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.pipelab.plugins.reference.laplace.Contour;
import org.pipelab.plugins.reference.laplace.Datum;
import org.pipelab.plugins.reference.laplace.Filter;
import org.pipelab.plugins.reference.laplace.Samples;
import org.pipelab.plugins.reference.laplace.Spectrum;

/**
 * The transforms of the vertices' values and of the waves' amplitudes. They grow by doubling as they are asked for, and
 * no term changes once it is there, so results do not depend on the order of the questions. Not thread-safe.
 */
final class Transform {
    static final int FEWEST_TERMS = 512;
    /** The heap that the transforms of one problem may take. */
    static final long MOST_BYTES = 256L << 20;

    private static final int SCALE_SAMPLES = 64;
    /** The rounding errors of one term, in units of the last place, apart from solving for the vertices. */
    private static final double ROUNDINGS = 8;

    final Model model;
    private final VertexSystem system;
    private final double condition;
    private final int mostTerms;
    private final List<Spectrum> vertices;
    /** For each pipe the inlet's wave, then the outlet's. */
    private final List<Spectrum> waves;

    private final List<Level> levels = new ArrayList<>();
    private double scale = Double.NaN;

    /**
     * The series with a number of terms.
     *
     * @param noise the rounding error of a periodic sum, before the contour's gain
     * @param unseen the error from data that vary too fast for the terms
     */
    record Level(Filter filter, double noise, double unseen) {
        double rounding(double time) {
            return noise * filter.contour().gain(time);
        }
    }

    Transform(Model model, int termLimit) {
        this.model = model;
        long fitting = MOST_BYTES / bytesPerTerm(model);
        if (fitting < FEWEST_TERMS) {
            throw Refusal.because("its " + model.ducts.size() + " pipes need more than the " + (MOST_BYTES >> 20)
                    + " MB that it may take for their transforms");
        }
        mostTerms = Integer.highestOneBit((int) Math.min(termLimit, fitting));
        system = new VertexSystem(model);
        condition = system.condition();
        vertices = spectra(model.network.vertices().size());
        waves = spectra(2 * model.ducts.size());
    }

    private static List<Spectrum> spectra(int count) {
        return Stream.generate(() -> new Spectrum(0)).limit(count).toList();
    }

    /** A spectrum for each vertex, wave and datum; an envelope for each wave; and the moments of one datum. */
    private static long bytesPerTerm(Model model) {
        long waves = 2L * model.ducts.size();
        long spectra = model.network.vertices().size() + waves + model.varying.size();
        return Double.BYTES * (2 * spectra + waves + Datum.MOMENTS);
    }

    /** The heap that it takes at most. */
    long bytes() {
        return bytesPerTerm(model) * mostTerms;
    }

    int mostTerms() {
        return mostTerms;
    }

    /** Fewer terms could miss the detail of an initial value or a source altogether. */
    int fewestTerms() {
        double frequency = model.particulars.stream()
                .flatMap(List::stream)
                .mapToDouble(Particular::frequency)
                .reduce(0, Math::max);
        int terms = FEWEST_TERMS;
        while (terms < mostTerms && model.contour.frequency(terms) < 2 * frequency) {
            terms *= 2;
        }
        return terms;
    }

    Spectrum vertex(int vertex) {
        return vertices.get(vertex);
    }

    /** The amplitude of the wave that starts at a pipe's inlet (0) or outlet (1). */
    Spectrum wave(int pipe, int side) {
        return waves.get(2 * pipe + side);
    }

    double[] startValues() {
        return system.startValues();
    }

    /** Makes sure of so many terms, a power of two. */
    Level level(int terms) {
        int index = Integer.numberOfTrailingZeros(terms / FEWEST_TERMS);
        while (levels.size() <= index) {
            levels.add(extend(new Filter(model.contour, FEWEST_TERMS << levels.size())));
        }
        return levels.get(index);
    }

    private Level extend(Filter filter) {
        int terms = filter.terms();
        Map<Datum, Spectrum> data = new HashMap<>();
        double unseen = 0;
        for (Datum datum : model.varying) {
            Spectrum spectrum = datum.transform(model.contour, terms);
            data.put(datum, spectrum);
            unseen = Math.max(unseen, datum.unseen(filter, spectrum));
        }
        Stream.concat(vertices.stream(), waves.stream()).forEach(spectrum -> spectrum.lengthen(terms));
        for (int k = levels.isEmpty() ? 0 : terms / 2; k < terms; k++) {
            solveTerm(k, data);
        }
        double noise = Math.ulp(1.0) * (condition * amplitude(filter, vertices) + ROUNDINGS * amplitude(filter, waves));
        return new Level(filter, noise, model.growthFactor * unseen);
    }

    private void solveTerm(int term, Map<Datum, Spectrum> data) {
        Complex s = model.contour.point(term);
        Complex step = Complex.ONE.divide(s);
        system.solve(s, datum -> {
            Spectrum spectrum = data.get(datum);
            return spectrum == null ? step.multiply(datum.start()) : spectrum.get(term);
        });
        for (int v = 0; v < vertices.size(); v++) {
            vertices.get(v).set(term, system.vertex(v));
        }
        for (int wave = 0; wave < waves.size(); wave++) {
            waves.get(wave).set(term, system.wave(wave / 2, wave % 2));
        }
    }

    private static double amplitude(Filter filter, List<Spectrum> spectra) {
        return spectra.stream().mapToDouble(filter::amplitude).reduce(0, Math::max);
    }

    /** Roughly the largest magnitude of the solution, which tolerances are shares of. */
    double scale() {
        if (Double.isNaN(scale)) {
            scale = Math.max(scaleOfVertices(level(FEWEST_TERMS)), scaleOfPipes());
        }
        return scale;
    }

    /** Growth that the flow washes out leaves late values that are mostly rounding error, which must not count. */
    private double scaleOfVertices(Level level) {
        Contour contour = model.contour;
        double largest = model.inputs.stream().mapToDouble(Datum::scale).reduce(0, Math::max);
        for (Spectrum vertex : vertices) {
            Samples samples = Samples.of(level.filter(), vertex);
            for (int i = 0; i <= SCALE_SAMPLES; i++) {
                double time = contour.end() * i / SCALE_SAMPLES;
                largest = Math.max(largest, contour.gain(time) * (Math.abs(samples.at(time)) - 10 * level.noise()));
            }
        }
        return largest;
    }

    /** Sources are taken early: on an endless pipe they add up for ever, while the flow washes a real one out. */
    private double scaleOfPipes() {
        double largest = 0;
        for (int p = 0; p < model.ducts.size(); p++) {
            Duct duct = model.ducts.get(p);
            double length = duct.length();
            double washed = length / (duct.speed() + duct.diffusion() / length);
            for (double time : new double[] {0, Math.min(model.contour.end(), washed)}) {
                DoubleUnaryOperator profile = model.particular(p, time);
                for (int i = 0; i <= SCALE_SAMPLES; i++) {
                    double y = length * i / SCALE_SAMPLES;
                    largest = Math.max(largest, Math.abs(profile.applyAsDouble(y)));
                }
            }
        }
        return largest;
    }
}
