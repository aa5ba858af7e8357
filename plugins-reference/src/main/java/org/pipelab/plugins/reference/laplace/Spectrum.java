package org.pipelab.plugins.reference.laplace;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/** A complex number for each of the first points of a contour. */
public final class Spectrum {
    /** Real and imaginary parts in turn. */
    private double[] parts;

    public Spectrum(int terms) {
        parts = new double[2 * terms];
    }

    public int terms() {
        return parts.length / 2;
    }

    public void lengthen(int terms) {
        parts = Arrays.copyOf(parts, 2 * terms);
    }

    public Complex get(int term) {
        return Complex.ofCartesian(real(term), imaginary(term));
    }

    public double real(int term) {
        return parts[2 * term];
    }

    public double imaginary(int term) {
        return parts[2 * term + 1];
    }

    public double magnitude(int term) {
        return Math.sqrt(real(term) * real(term) + imaginary(term) * imaginary(term));
    }

    public void set(int term, Complex value) {
        set(term, value.real(), value.imag());
    }

    public void set(int term, double real, double imaginary) {
        parts[2 * term] = real;
        parts[2 * term + 1] = imaginary;
    }
}
