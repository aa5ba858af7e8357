package org.pipelab.time;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pipelab.internal.dense.Dense;

/**
 * An implicit system for the stages U_1 ... U_s, given a state {@code from} and a time t:
 *
 * <pre>Σ_j shift[i][j] M (U_j − from) + K U_i = f(t + offset[i])</pre>
 *
 * With one stage this is {@code (σM + K) U = σM from + f}. A Runge-Kutta method has shift = A⁻¹/τ and offset = cτ, and
 * the shift [[a, −b], [b, a]] is the complex σ = a + ib. The shift must be diagonalisable: solve the stages of a
 * diagonally implicit method one by one. Immutable.
 */
public final class Stages {
    private final double[][] shift;
    private final double[] offsets;
    private final double[] loadOffsets;
    private final double[][] loadWeights;
    private final double fromWeight;
    private final double[] resultWeights;

    private Stages(
            double[][] shift,
            double[] offsets,
            double[] loadOffsets,
            double[][] loadWeights,
            double fromWeight,
            double[] resultWeights) {
        int count = offsets.length;
        if (count == 0 || resultWeights.length != count) {
            throw new IllegalArgumentException("each stage needs one offset and one weight in the result");
        }
        this.shift = copy(shift, count, count);
        this.offsets = offsets.clone();
        this.loadOffsets = loadOffsets.clone();
        this.loadWeights = copy(loadWeights, count, loadOffsets.length);
        this.fromWeight = fromWeight;
        this.resultWeights = resultWeights.clone();
    }

    private static double[][] copy(double[][] matrix, int rows, int columns) {
        if (matrix.length != rows || Arrays.stream(matrix).anyMatch(row -> row.length != columns)) {
            throw new IllegalArgumentException("expected a matrix of " + rows + " by " + columns);
        }
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    /** One stage with a real shift σ, whose result is U. */
    public static Stages single(double shift, double offset) {
        return coupled(new double[][] {{shift}}, new double[] {offset});
    }

    /** Coupled stages, whose result is the last one. */
    public static Stages coupled(double[][] shift, double[] offsets) {
        int count = offsets.length;
        double[][] identity = new double[count][count];
        for (int i = 0; i < count; i++) {
            identity[i][i] = 1;
        }
        return new Stages(shift, offsets, offsets, identity, 0, count == 0 ? offsets : identity[count - 1]);
    }

    /**
     * One step τ of the Runge-Kutta method with the invertible matrix A, the weights b and the nodes c. Its result is
     * {@code from + Σ (b A⁻¹)_i (U_i − from)}, which is the last stage if b is the last row of A.
     */
    public static Stages rungeKutta(double[][] matrix, double[] weights, double[] nodes, double step) {
        int count = nodes.length;
        if (weights.length != count) {
            throw new IllegalArgumentException("each stage needs one weight and one node");
        }
        double[][] shift = Dense.inverse(copy(matrix, count, count));
        double[] result = new double[count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                result[j] += weights[i] * shift[i][j];
                shift[i][j] /= step;
            }
        }
        Stages stages =
                coupled(shift, Arrays.stream(nodes).map(node -> node * step).toArray());
        return Arrays.equals(weights, matrix[count - 1])
                ? stages
                : stages.withResult(1 - Arrays.stream(result).sum(), result);
    }

    /** These stages with the right-hand sides {@code Σ_k weights[i][k] f(t + times[k])}; each row of weights sums to 1. */
    public Stages withLoad(double[] times, double[][] weights) {
        if (Arrays.stream(weights).anyMatch(row -> !(Math.abs(Arrays.stream(row).sum() - 1) < 1e-12))) {
            throw new IllegalArgumentException("the load weights of each stage must sum to 1");
        }
        return new Stages(shift, offsets, times, weights, fromWeight, resultWeights);
    }

    /** These stages with the result {@code weightOfFrom · from + Σ stageWeights[i] · U_i}. */
    public Stages withResult(double weightOfFrom, double... stageWeights) {
        return new Stages(shift, offsets, loadOffsets, loadWeights, weightOfFrom, stageWeights);
    }

    public int count() {
        return offsets.length;
    }

    public double shift(int i, int j) {
        return shift[i][j];
    }

    public double offset(int stage) {
        return offsets[stage];
    }

    /** The number of times at which f is read. */
    public int loadCount() {
        return loadOffsets.length;
    }

    public double loadOffset(int k) {
        return loadOffsets[k];
    }

    public double loadWeight(int stage, int k) {
        return loadWeights[stage][k];
    }

    public double fromWeight() {
        return fromWeight;
    }

    public double resultWeight(int stage) {
        return resultWeights[stage];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stages that && Arrays.deepEquals(parts(), that.parts());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(parts());
    }

    private Object[] parts() {
        return new Object[] {shift, offsets, loadOffsets, loadWeights, fromWeight, resultWeights};
    }
}
