package org.pipelab.plugins.reference.exact;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.pipelab.plugins.reference.laplace.Datum;

/** A load that is the same all along the pipe: p' = load(t) − decay · p. */
record UniformLoad(Datum load, double decay) implements Particular {
    @Override
    public Ends ends(Complex s, Function<Datum, Complex> data) {
        return Ends.uniform(data.apply(load).divide(s.add(decay)));
    }

    @Override
    public DoubleUnaryOperator at(double time) {
        double value = load.accumulated(time, Complex.ofCartesian(decay, 0)).real();
        return y -> value;
    }
}
