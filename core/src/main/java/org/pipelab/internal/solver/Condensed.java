package org.pipelab.internal.solver;

/**
 * A block for one shift, with its interior unknowns eliminated. What is left are its <i>ports</i> x: the two end
 * values, or all unknowns for a banded scheme. With u the Legendre coefficients that the step starts from,
 *
 * <pre>matrix · x = load · u + (what the neighbours give),      new coefficients = keep · u + lift · x.</pre>
 *
 * The elimination is written out because it runs once per pipe, period and mode, and MTJ has no complex numbers.
 */
final class Condensed {
    static final int RE = 0;
    static final int IM = 1;

    final int ports;
    private final int size;

    /** The rows and columns before this one are the eliminated unknowns. */
    private final int inner;

    /** Both parts of [A_ii A_ip R_i; A_pi A_pp R_p; S_i S_p 0], whose Schur complement holds the four matrices. */
    private final double[] re;

    private final double[] im;

    Condensed(Block block, Modes.Mode mode, boolean eliminate) {
        int n = block.unknowns;
        int coefficients = block.coefficients;
        inner = eliminate ? n - 2 : 0;
        ports = n - inner;
        size = n + coefficients;
        re = new double[size * size];
        im = new double[size * size];
        for (int i = 0; i < n; i++) {
            int row = place(i) * size;
            for (int j = 0; j < n; j++) {
                re[row + place(j)] = mode.shiftRe() * block.mass[i * n + j] + block.stiffness[i * n + j];
                im[row + place(j)] = mode.shiftIm() * block.mass[i * n + j];
            }
            for (int m = 0; m < coefficients; m++) {
                re[row + n + m] = mode.shiftRe() * block.content[i * coefficients + m];
                im[row + n + m] = mode.shiftIm() * block.content[i * coefficients + m];
                re[(n + m) * size + place(i)] = block.solution[m * n + i];
            }
        }
        scaleInnerRows();
        for (int pivot = 0; pivot < inner; pivot++) {
            bringUpLargest(pivot);
            eliminate(pivot);
        }
    }

    private int place(int unknown) {
        return inner == 0 ? unknown : unknown < 2 ? inner + unknown : unknown - 2;
    }

    /** Rows with and without mass differ by many orders of magnitude, which would mislead the pivot search. */
    private void scaleInnerRows() {
        for (int row = 0; row < inner * size; row += size) {
            double largest = 0;
            for (int j = row; j < row + inner; j++) {
                largest = Math.max(largest, Math.abs(re[j]) + Math.abs(im[j]));
            }
            double scale = 1 / largest;
            for (int j = row; j < row + size; j++) {
                re[j] *= scale;
                im[j] *= scale;
            }
        }
    }

    private void bringUpLargest(int pivot) {
        int best = pivot;
        double largest = 0;
        for (int i = pivot; i < inner; i++) {
            double magnitude = Math.abs(re[i * size + pivot]) + Math.abs(im[i * size + pivot]);
            if (magnitude > largest) {
                largest = magnitude;
                best = i;
            }
        }
        if (largest == 0) {
            throw new ArithmeticException("the scheme's block on a cell is singular or not finite");
        }
        for (int j = pivot; j < size && best != pivot; j++) {
            swap(re, pivot * size + j, best * size + j);
            swap(im, pivot * size + j, best * size + j);
        }
    }

    private static void swap(double[] values, int first, int second) {
        double held = values[first];
        values[first] = values[second];
        values[second] = held;
    }

    private void eliminate(int pivot) {
        int top = pivot * size;
        double square = re[top + pivot] * re[top + pivot] + im[top + pivot] * im[top + pivot];
        double inverseRe = re[top + pivot] / square;
        double inverseIm = -im[top + pivot] / square;
        for (int row = top + size; row < re.length; row += size) {
            double factorRe = re[row + pivot] * inverseRe - im[row + pivot] * inverseIm;
            double factorIm = re[row + pivot] * inverseIm + im[row + pivot] * inverseRe;
            if (factorRe != 0 || factorIm != 0) {
                for (int j = pivot + 1; j < size; j++) {
                    re[row + j] -= factorRe * re[top + j] - factorIm * im[top + j];
                    im[row + j] -= factorRe * im[top + j] + factorIm * re[top + j];
                }
            }
        }
    }

    private double entry(int part, int row, int column) {
        return (part == RE ? re : im)[(inner + row) * size + inner + column];
    }

    double matrix(int part, int port, int other) {
        return entry(part, port, other);
    }

    double load(int part, int port, int coefficient) {
        return entry(part, port, ports + coefficient);
    }

    double lift(int part, int coefficient, int port) {
        return entry(part, ports + coefficient, port);
    }

    double keep(int part, int coefficient, int other) {
        return -entry(part, ports + coefficient, ports + other);
    }
}
