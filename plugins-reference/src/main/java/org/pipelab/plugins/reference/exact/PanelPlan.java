package org.pipelab.plugins.reference.exact;

import org.pipelab.plugins.reference.laplace.Contour;
import org.pipelab.plugins.reference.laplace.Samples;

/** The place and the size of a {@link Panel}. */
record PanelPlan(double start, double width, double delay, int nodes, int terms) {
    /** The earliest time of its series that is ever read. */
    double earliest() {
        return -delay * width;
    }

    long bytes(Contour contour) {
        return (long) Double.BYTES * nodes * Samples.rows(contour, terms, earliest());
    }
}
