package org.pipelab.plugins.reference.curve;

import java.util.List;

/**
 * Adjoining polynomial pieces.
 *
 * @param squaredResidual an estimate of ∫ (function − pieces)² for the function that they stand in for
 * @param scale the largest magnitude that was seen of it
 */
public record Piecewise(List<Piece> pieces, double squaredResidual, double scale) {
    public double start() {
        return pieces.get(0).start();
    }

    public double end() {
        return pieces.get(pieces.size() - 1).end();
    }

    /** The number of the piece that holds x, or of the nearest. */
    public int indexAt(double x) {
        int low = 0;
        int high = pieces.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (x < pieces.get(middle).end()) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The value; 0 outside the pieces. */
    public double at(double x) {
        return x < start() || x > end() ? 0 : pieces.get(indexAt(x)).at(x);
    }
}
