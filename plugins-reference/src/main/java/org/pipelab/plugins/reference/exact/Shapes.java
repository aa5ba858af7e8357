package org.pipelab.plugins.reference.exact;

import java.util.function.DoubleUnaryOperator;
import org.pipelab.model.End;
import org.pipelab.plugins.reference.curve.Fit;
import org.pipelab.plugins.reference.curve.Piecewise;

/** Data along a pipe, made into data on an endless one. */
final class Shapes {
    private static final int SCAN_POINTS = 4096;

    private Shapes() {}

    /** Beyond the ends any values will do, since the waves make up for them; smooth ones keep the waves smooth. */
    static Piecewise continued(DoubleUnaryOperator function, double length, double error) {
        return new Fit(function, length)
                .within(error)
                .blurredBy(Math.ulp(length))
                .scanning(SCAN_POINTS)
                .merging()
                .cutAt()
                .continued(End.LEFT, length)
                .continued(End.RIGHT, length);
    }

    /** The wavenumber that pieces of this mean width are made for. */
    static double wavenumber(Piecewise shape) {
        double[] knots = shape.knots();
        return 4 * (knots.length - 3) / (knots[knots.length - 2] - knots[1]);
    }
}
