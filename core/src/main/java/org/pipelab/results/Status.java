package org.pipelab.results;

import java.util.Locale;

/** How a case ended. Later releases may add ways to fail. */
public enum Status {
    OK,
    /** A plugin or the solver threw. */
    FAILED,
    /** The solution or its error became infinite or NaN. */
    NON_FINITE,
    OUT_OF_MEMORY,
    /** Not computed yet: it belongs to another shard, or the study was stopped. */
    PENDING;

    /** The name in tables, such as {@code non-finite}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isFailure() {
        return this != OK && this != PENDING;
    }
}
