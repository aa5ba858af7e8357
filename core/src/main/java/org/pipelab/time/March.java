package org.pipelab.time;

import org.osgi.annotation.versioning.ConsumerType;

/** The steps across one span. Neither method should allocate. */
@ConsumerType
public interface March {
    /** Steps from {@code time} to {@code time + step}, and returns the new state, which is read before the next step. */
    State advance(double time);

    /** The dense output within the last step, from fraction 0 at its start to 1 at its end. */
    void interpolate(double fraction, State into);
}
