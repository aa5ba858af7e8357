package org.pipelab.time;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The system {@code (M u)' + K u = f(t)} within one span. Only a tank's changing volume makes M depend on time, and
 * the solves deal with that: a stepper may think of M as constant.
 */
@ProviderType
public interface Evolution {
    /** A new state of zeros. */
    State newState();

    /** Factors σM + K for each real or complex eigenvalue σ of the stages' shift matrix. Factor once, solve often. */
    StageSolver factor(Stages stages);
}
