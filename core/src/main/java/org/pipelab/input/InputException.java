package org.pipelab.input;

import org.jspecify.annotations.Nullable;

/** Input that is refused. The user sees the message alone, so it names the cause and the likely fix. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Origin origin;
    private final String reason;

    /** A refusal whose place the caller adds with {@link #locatedAt}. */
    public InputException(String reason) {
        this(Origin.NONE, reason);
    }

    public InputException(Origin origin, String reason) {
        this(origin, reason, null);
    }

    public InputException(Origin origin, String reason, @Nullable Throwable cause) {
        super(origin.equals(Origin.NONE) ? reason : origin + ": " + reason, cause);
        this.origin = origin;
        this.reason = reason;
    }

    public Origin origin() {
        return origin;
    }

    /** The message without its place. */
    public String reason() {
        return reason;
    }

    /** This refusal, placed at {@code fallback} unless it has a place already. */
    public InputException locatedAt(Origin fallback) {
        return origin.equals(Origin.NONE) ? new InputException(fallback, reason, this) : this;
    }
}
