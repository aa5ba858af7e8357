package org.pipelab.plugins.reference.exact;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.complex.Complex;
import org.pipelab.plugins.reference.curve.Piecewise;
import org.pipelab.plugins.reference.laplace.Datum;
import org.pipelab.plugins.reference.laplace.Spectrum;

/**
 * A load shape(y) · strength(t), with the shape repeated periodically. Each of its Fourier modes exp(iξy) then obeys
 * a' = coefficient · strength − (decay + i speed ξ + diffusion ξ²) a.
 */
final class ShapedLoad implements Particular {
    private static final int FEWEST_MODES = 16;
    private static final int MOST_MODES = 2048;

    private final Duct duct;
    private final Piecewise shape;
    private final Datum strength;
    private final double period;
    /** Each mode at the inlet and at the outlet; the mode −j is the conjugate of the mode j. */
    private final Spectrum atInlet = new Spectrum(0);

    private final Spectrum atOutlet = new Spectrum(0);
    private double error;
    private double peakError;

    /** Takes modes until the last octave of them changes the solution by less than the tolerance or the misfit. */
    ShapedLoad(Duct duct, Piecewise shape, Datum strength, double end, double tolerance) {
        this.duct = duct;
        this.shape = shape;
        this.strength = strength;
        period = shape.end() - shape.start();
        double misfit = Math.sqrt(shape.squaredResidual() / duct.length()) * strength.scale() * end;
        for (int modes = FEWEST_MODES; modes <= MOST_MODES; modes *= 2) {
            addModes(modes);
            double squares = 0;
            peakError = misfit;
            for (int j = modes / 2; j < modes; j++) {
                double response = 2 * atInlet.magnitude(j) * strength.scale() * Math.min(end, 2 / rate(j).abs());
                squares += response * response;
                peakError += response;
            }
            error = misfit + Math.sqrt(squares * period / duct.length());
            if (error - misfit <= Math.max(tolerance, misfit) && wavenumber(modes) > Shapes.wavenumber(shape)) {
                break;
            }
        }
    }

    private void addModes(int modes) {
        int known = atInlet.terms();
        atInlet.lengthen(modes);
        atOutlet.lengthen(modes);
        for (int j = known; j < modes; j++) {
            Complex coefficient = shape.weightedAbove(shape.start(), Complex.ofCartesian(0, wavenumber(j)))
                    .multiply(Complex.ofCis(-wavenumber(j) * shape.start()))
                    .multiply((j == 0 ? 0.5 : 1) / period);
            atInlet.set(j, coefficient);
            atOutlet.set(j, coefficient.multiply(Complex.ofCis(wavenumber(j) * duct.length())));
        }
    }

    private double wavenumber(int mode) {
        return 2 * Math.PI * mode / period;
    }

    private Complex rate(int mode) {
        double wavenumber = wavenumber(mode);
        return Complex.ofCartesian(
                duct.decay() + duct.diffusion() * wavenumber * wavenumber, duct.speed() * wavenumber);
    }

    @Override
    public Ends ends(Complex s, Function<Datum, Complex> data) {
        Complex transform = data.apply(strength);
        Complex[] inlet = response(s, atInlet);
        Complex[] outlet = response(s, atOutlet);
        return new Ends(
                inlet[0].multiply(transform),
                outlet[0].multiply(transform),
                inlet[1].multiply(transform),
                outlet[1].multiply(transform));
    }

    /** Σ mode/(s + rate), and the same of diffusion · iξ · mode, with each conjugate pair over one denominator. */
    private Complex[] response(Complex s, Spectrum modes) {
        double valueRe = 0;
        double valueIm = 0;
        double slopeRe = 0;
        double slopeIm = 0;
        double step = wavenumber(1);
        double im = s.imag();
        for (int j = modes.terms() - 1; j >= 0; j--) {
            double wavenumber = step * j;
            double re = s.real() + duct.decay() + duct.diffusion() * wavenumber * wavenumber;
            double drift = duct.speed() * wavenumber;
            double belowRe = re * re + (drift - im) * (drift + im);
            double belowIm = 2 * re * im;
            double norm = 2 / (belowRe * belowRe + belowIm * belowIm);
            double evenRe = norm * (re * belowRe + im * belowIm);
            double evenIm = norm * (im * belowRe - re * belowIm);
            double oddRe = norm * drift * belowRe;
            double oddIm = -norm * drift * belowIm;
            valueRe += modes.real(j) * evenRe + modes.imaginary(j) * oddRe;
            valueIm += modes.real(j) * evenIm + modes.imaginary(j) * oddIm;
            slopeRe += wavenumber * (modes.real(j) * oddRe - modes.imaginary(j) * evenRe);
            slopeIm += wavenumber * (modes.real(j) * oddIm - modes.imaginary(j) * evenIm);
        }
        return new Complex[] {
            Complex.ofCartesian(valueRe, valueIm),
            Complex.ofCartesian(slopeRe, slopeIm).multiply(duct.diffusion())
        };
    }

    @Override
    public DoubleUnaryOperator at(double time) {
        Spectrum amplitudes = new Spectrum(atInlet.terms());
        for (int j = 0; j < amplitudes.terms(); j++) {
            amplitudes.set(j, atInlet.get(j).multiply(strength.accumulated(time, rate(j))));
        }
        return y -> {
            double cosine = Math.cos(wavenumber(1) * y);
            double sine = Math.sin(wavenumber(1) * y);
            double re = 0;
            double im = 0;
            for (int j = amplitudes.terms() - 1; j >= 0; j--) {
                double nextRe = re * cosine - im * sine + amplitudes.real(j);
                im = re * sine + im * cosine + amplitudes.imaginary(j);
                re = nextRe;
            }
            return 2 * re;
        };
    }

    @Override
    public DoubleStream features(double time) {
        return Arrays.stream(shape.knots());
    }

    @Override
    public double frequency() {
        return duct.speed() * Shapes.wavenumber(shape);
    }

    @Override
    public double error() {
        return error;
    }

    @Override
    public double peakError() {
        return peakError;
    }
}
