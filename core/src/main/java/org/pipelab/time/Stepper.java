package org.pipelab.time;

import org.osgi.annotation.versioning.ConsumerType;

/** A method for {@code M u' + K u = f(t)}, where M may be singular. Thread-safe: a {@link March} holds all state. */
@ConsumerType
public interface Stepper {
    /** The order at the step times, on smooth problems that are not stiff. */
    int order();

    /** The order of the dense output between the step times. */
    int denseOrder();

    /**
     * Prepares equal steps across one span, in which flows are constant and data do not jump.
     *
     * @param initial the state at the span's start, with consistent algebraic values; the march may overwrite it
     */
    March start(Evolution system, State initial, double step);
}
