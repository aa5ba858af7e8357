package org.pipelab.testkit;

/** Ends a measurement whose problem the plugin declines. */
final class NotApplicable extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotApplicable(String reason) {
        super(reason);
    }
}
