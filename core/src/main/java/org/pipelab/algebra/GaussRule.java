package org.pipelab.algebra;

/** Gauss-Legendre quadrature on [0, 1]; n points integrate polynomials of degree 2n − 1 exactly. Immutable. */
public final class GaussRule {
    private static final int NEWTON_STEPS = 8;

    private final double[] positions;
    private final double[] weights;

    private GaussRule(int points) {
        positions = new double[points];
        weights = new double[points];
        double[] legendre = new double[points + 1];
        for (int i = 0; i < points; i++) {
            double y = -Math.cos(Math.PI * (i + 0.75) / (points + 0.5));
            double slope = 1;
            for (int step = 0; step < NEWTON_STEPS; step++) {
                Legendre.values((y + 1) / 2, legendre);
                slope = points * (legendre[points - 1] - y * legendre[points]) / (1 - y * y);
                y -= legendre[points] / slope;
            }
            positions[i] = (y + 1) / 2;
            weights[i] = 1 / ((1 - y * y) * slope * slope);
        }
    }

    public static GaussRule of(int points) {
        return new GaussRule(points);
    }

    public int size() {
        return positions.length;
    }

    /** The points ascend. */
    public double position(int point) {
        return positions[point];
    }

    /** The weights sum to 1. */
    public double weight(int point) {
        return weights[point];
    }
}
