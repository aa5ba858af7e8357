package org.pipelab.model;

import java.util.function.DoubleUnaryOperator;
import org.pipelab.input.Origin;

/** A pipe with its coefficients. Its flow belongs to the {@link Hydraulics}; coefficients may follow the speed |v|. */
public final class Pipe {
    private final String id;
    private final String from;
    private final String to;
    private final Origin origin;
    private final double length;
    private final double area;
    private final double capacity;
    private final DoubleUnaryOperator diffusion;
    private final DoubleUnaryOperator decay;
    private final DoubleUnaryOperator ambient;
    private final Distribution source;
    private final Distribution initial;

    private Pipe(Builder builder) {
        id = builder.id;
        from = builder.from;
        to = builder.to;
        origin = builder.origin;
        length = Require.positive(builder.length, origin, "pipe", id, "length");
        area = Require.positive(builder.area, origin, "pipe", id, "area");
        capacity = Require.positive(builder.capacity, origin, "pipe", id, "capacity");
        diffusion = builder.diffusion;
        decay = builder.decay;
        ambient = builder.ambient;
        source = builder.source;
        initial = builder.initial;
    }

    /** Starts a pipe with length, area and capacity 1, and all else 0. */
    public static Builder builder(String id, String from, String to) {
        return new Builder(id, from, to);
    }

    public String id() {
        return id;
    }

    public String from() {
        return from;
    }

    public String to() {
        return to;
    }

    public Origin origin() {
        return origin;
    }

    public double length() {
        return length;
    }

    public double area() {
        return area;
    }

    public double capacity() {
        return capacity;
    }

    public double diffusion(double speed) {
        return Require.notNegative(diffusion.applyAsDouble(speed), origin, "pipe", id, "diffusion");
    }

    /** The rate of decay; negative for growth. */
    public double decay(double speed) {
        return Require.finite(decay.applyAsDouble(speed), origin, "pipe", id, "decay");
    }

    public double ambient(double speed) {
        return Require.finite(ambient.applyAsDouble(speed), origin, "pipe", id, "ambient");
    }

    public Distribution source() {
        return source;
    }

    /** The value at time 0. */
    public Distribution initial() {
        return initial;
    }

    /** Collects a pipe's properties. */
    public static final class Builder {
        private static final Distribution ZERO = Distribution.constant(0);

        private final String id;
        private final String from;
        private final String to;
        private Origin origin = Origin.NONE;
        private double length = 1;
        private double area = 1;
        private double capacity = 1;
        private DoubleUnaryOperator diffusion = speed -> 0;
        private DoubleUnaryOperator decay = speed -> 0;
        private DoubleUnaryOperator ambient = speed -> 0;
        private Distribution source = ZERO;
        private Distribution initial = ZERO;

        private Builder(String id, String from, String to) {
            this.id = id;
            this.from = from;
            this.to = to;
        }

        public Builder origin(Origin value) {
            origin = value;
            return this;
        }

        public Builder length(double value) {
            length = value;
            return this;
        }

        public Builder area(double value) {
            area = value;
            return this;
        }

        public Builder capacity(double value) {
            capacity = value;
            return this;
        }

        public Builder diffusion(double value) {
            return diffusion(speed -> value);
        }

        public Builder diffusion(DoubleUnaryOperator ofSpeed) {
            diffusion = ofSpeed;
            return this;
        }

        public Builder decay(double value) {
            return decay(speed -> value);
        }

        public Builder decay(DoubleUnaryOperator ofSpeed) {
            decay = ofSpeed;
            return this;
        }

        public Builder ambient(double value) {
            return ambient(speed -> value);
        }

        public Builder ambient(DoubleUnaryOperator ofSpeed) {
            ambient = ofSpeed;
            return this;
        }

        public Builder source(Distribution value) {
            source = value;
            return this;
        }

        public Builder initial(Distribution value) {
            initial = value;
            return this;
        }

        public Pipe build() {
            return new Pipe(this);
        }
    }
}
