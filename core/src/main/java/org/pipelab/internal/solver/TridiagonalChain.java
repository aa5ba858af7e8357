package org.pipelab.internal.solver;

import org.pipelab.internal.dense.Subnormals;

/** The sweeps of {@link TridiagonalFactors}. A floor under each load keeps the recurrences out of subnormal numbers. */
final class TridiagonalChain implements Chain {
    private final int[] bounds;
    private final int components;
    private final TridiagonalFactors[] factors;

    /** The condensed cells are given mode by mode. */
    TridiagonalChain(Modes modes, Condensed[][] cells, int[] bounds) {
        this.bounds = bounds;
        components = modes.components;
        factors = new TridiagonalFactors[modes.all.length];
        for (int j = 0; j < factors.length; j++) {
            factors[j] = new TridiagonalFactors(modes.all[j], cells[j], bounds);
        }
    }

    @Override
    public double endMatrix(int mode, int part, int segment, int entry) {
        return factors[mode].endMatrices[part][4 * segment + entry];
    }

    @Override
    public void down(double[][] ports, double[][] ends, int first) {
        for (TridiagonalFactors each : factors) {
            for (int s = 0; s < bounds.length - 1; s++) {
                if (each.mode.complex()) {
                    downComplex(each.down, each.mode.first(), bounds[s], bounds[s + 1], ports, ends, 2 * (first + s));
                } else {
                    downReal(each.down, each.mode.first(), bounds[s], bounds[s + 1], ports, ends, 2 * (first + s));
                }
            }
        }
    }

    @Override
    public void up(double[][] ports, double[][] ends, int first) {
        for (TridiagonalFactors each : factors) {
            for (int s = 0; s < bounds.length - 1; s++) {
                if (each.mode.complex()) {
                    upComplex(each.up, each.mode.first(), bounds[s], bounds[s + 1], ports, ends, 2 * (first + s));
                } else {
                    upReal(each.up, each.mode.first(), bounds[s], bounds[s + 1], ports, ends, 2 * (first + s));
                }
            }
        }
    }

    private void downReal(double[] f, int c, int first, int end, double[][] ports, double[][] ends, int at) {
        double[] left = ports[c];
        double[] right = ports[components + c];
        double start = left[first];
        double y = 0;
        for (int i = first + 1; i < end; i++) {
            y = (left[i] + right[i - 1] + Subnormals.FLOOR) - f[2 * i] * y;
            left[i] = y;
            start -= f[2 * i + 1] * y;
        }
        ends[c][at] = start;
        ends[c][at + 1] = right[end - 1] - f[2 * first] * y;
    }

    private void upReal(double[] f, int c, int first, int end, double[][] ports, double[][] ends, int at) {
        double[] left = ports[c];
        double[] right = ports[components + c];
        double start = ends[c][at];
        double x = ends[c][at + 1];
        for (int i = end - 1; i > first; i--) {
            right[i] = x;
            x = (f[3 * i] * left[i] - f[3 * i + 1] * start) - f[3 * i + 2] * x;
            left[i] = x;
        }
        right[first] = x;
        left[first] = start;
    }

    private void downComplex(double[] f, int c, int first, int end, double[][] ports, double[][] ends, int at) {
        double[] leftRe = ports[c];
        double[] leftIm = ports[c + 1];
        double[] rightRe = ports[components + c];
        double[] rightIm = ports[components + c + 1];
        double startRe = leftRe[first];
        double startIm = leftIm[first];
        double re = 0;
        double im = 0;
        for (int i = first + 1; i < end; i++) {
            double next = (leftRe[i] + rightRe[i - 1] + Subnormals.FLOOR) - f[4 * i] * re + f[4 * i + 1] * im;
            im = (leftIm[i] + rightIm[i - 1] + Subnormals.FLOOR) - f[4 * i] * im - f[4 * i + 1] * re;
            re = next;
            leftRe[i] = re;
            leftIm[i] = im;
            startRe -= f[4 * i + 2] * re - f[4 * i + 3] * im;
            startIm -= f[4 * i + 2] * im + f[4 * i + 3] * re;
        }
        ends[c][at] = startRe;
        ends[c + 1][at] = startIm;
        ends[c][at + 1] = rightRe[end - 1] - f[4 * first] * re + f[4 * first + 1] * im;
        ends[c + 1][at + 1] = rightIm[end - 1] - f[4 * first] * im - f[4 * first + 1] * re;
    }

    private void upComplex(double[] f, int c, int first, int end, double[][] ports, double[][] ends, int at) {
        double[] leftRe = ports[c];
        double[] leftIm = ports[c + 1];
        double[] rightRe = ports[components + c];
        double[] rightIm = ports[components + c + 1];
        double startRe = ends[c][at];
        double startIm = ends[c + 1][at];
        double re = ends[c][at + 1];
        double im = ends[c + 1][at + 1];
        for (int i = end - 1; i > first; i--) {
            rightRe[i] = re;
            rightIm[i] = im;
            double ownRe =
                    f[6 * i] * leftRe[i] - f[6 * i + 1] * leftIm[i] - (f[6 * i + 2] * startRe - f[6 * i + 3] * startIm);
            double ownIm =
                    f[6 * i] * leftIm[i] + f[6 * i + 1] * leftRe[i] - (f[6 * i + 2] * startIm + f[6 * i + 3] * startRe);
            double next = ownRe - f[6 * i + 4] * re + f[6 * i + 5] * im;
            im = ownIm - f[6 * i + 4] * im - f[6 * i + 5] * re;
            re = next;
            leftRe[i] = re;
            leftIm[i] = im;
        }
        rightRe[first] = re;
        rightIm[first] = im;
        leftRe[first] = startRe;
        leftIm[first] = startIm;
    }
}
