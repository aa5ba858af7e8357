package org.pipelab.reference;

import org.osgi.annotation.versioning.ConsumerType;
import org.pipelab.simulation.Simulation;

/** Gathers one run's error: the largest area-weighted L2 norm of its distance from the reference. */
@ConsumerType
public interface ErrorMeter {
    /** Called at time 0 and after every step. It must not advance the run. */
    void observe(Simulation run);

    /** The error, once the run has ended. */
    double error();

    /** The reference's estimate of its own error in the same norm. An error not ten times above it is marked. */
    default double uncertainty() {
        return 0;
    }
}
