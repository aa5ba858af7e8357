package org.pipelab.testkit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One property of a contract, with the figure that was measured and the bound that it has to keep. Immutable. */
public final class Finding {
    private final String property;
    private final Bound bound;
    private final Figure figure;
    private final boolean applicable;
    private final @Nullable Throwable cause;

    Finding(String property, Bound bound, Figure figure, boolean applicable, @Nullable Throwable cause) {
        this.property = property;
        this.bound = bound;
        this.figure = figure;
        this.applicable = applicable;
        this.cause = cause;
    }

    /** The property, as a statement. */
    public String property() {
        return property;
    }

    /** What was measured; NaN if nothing could be. */
    public double figure() {
        return figure.value();
    }

    /** The figure to three digits, or a dash. */
    public String figureText() {
        return Double.isNaN(figure()) ? "-" : Figure.text(figure());
    }

    /** The bound with its relation, such as {@code <= 1e-9}. */
    public String bound() {
        return bound.toString();
    }

    /** False if the plugin declines the problem in the way that its interface provides. */
    public boolean isApplicable() {
        return applicable;
    }

    /** Whether the property applies and its figure is missing or beyond the bound. */
    public boolean isFailure() {
        return applicable && !bound.admits(figure());
    }

    /** What the figure is, or why there is none. */
    public String remark() {
        return figure.remark();
    }

    /** What was thrown while measuring. */
    public Optional<Throwable> cause() {
        return Optional.ofNullable(cause);
    }

    @Override
    public String toString() {
        return property + ": " + figureText() + ", wanted " + bound + " (" + remark() + ")";
    }
}
