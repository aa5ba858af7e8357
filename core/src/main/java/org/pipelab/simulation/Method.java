package org.pipelab.simulation;

import org.osgi.annotation.versioning.ConsumerType;
import org.pipelab.input.InputException;
import org.pipelab.input.Wording;
import org.pipelab.mesh.Mesh;
import org.pipelab.model.Pipe;
import org.pipelab.scheme.Scheme;
import org.pipelab.time.Stepper;

/** A scheme, a mesh and a stepper with their resolution. Immutable. */
public final class Method {
    private final Scheme scheme;
    private final Mesh mesh;
    private final Stepper stepper;
    private final CellSize size;
    private final double step;
    private final TransportLimit transportLimit;

    /** The wanted cell width of a pipe. */
    @ConsumerType
    @FunctionalInterface
    public interface CellSize {
        /** The width, given the pipe's highest speed over all periods. */
        double of(Pipe pipe, double speed);
    }

    private Method(Builder builder) {
        scheme = builder.scheme;
        mesh = builder.mesh;
        stepper = builder.stepper;
        size = builder.size;
        step = builder.step;
        transportLimit = builder.transportLimit;
        if (!(step > 0 && Double.isFinite(step))) {
            throw new InputException("step must be a number above 0, not " + Wording.number(step));
        }
    }

    /** Starts a method; it needs a size and a step. */
    public static Builder builder(Scheme scheme, Mesh mesh, Stepper stepper) {
        return new Builder(scheme, mesh, stepper);
    }

    /** Starts a variation of this method. */
    public Builder toBuilder() {
        return builder(scheme, mesh, stepper).size(size).step(step).transportLimit(transportLimit);
    }

    public Scheme scheme() {
        return scheme;
    }

    public Mesh mesh() {
        return mesh;
    }

    public Stepper stepper() {
        return stepper;
    }

    public CellSize size() {
        return size;
    }

    /** The longest time step. */
    public double step() {
        return step;
    }

    public TransportLimit transportLimit() {
        return transportLimit;
    }

    /** Collects a method's settings. */
    public static final class Builder {
        private final Scheme scheme;
        private final Mesh mesh;
        private final Stepper stepper;
        private CellSize size = (pipe, speed) -> Double.NaN;
        private double step = Double.NaN;
        private TransportLimit transportLimit = TransportLimit.NEVER;

        private Builder(Scheme scheme, Mesh mesh, Stepper stepper) {
            this.scheme = scheme;
            this.mesh = mesh;
            this.stepper = stepper;
        }

        public Builder size(double width) {
            return size((pipe, speed) -> width);
        }

        public Builder size(CellSize width) {
            size = width;
            return this;
        }

        public Builder step(double length) {
            step = length;
            return this;
        }

        public Builder transportLimit(TransportLimit when) {
            transportLimit = when;
            return this;
        }

        public Method build() {
            return new Method(this);
        }
    }
}
