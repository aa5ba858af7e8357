package org.pipelab.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class ZigzagTest {
    /** The trapezoidal rule multiplies the mode of u' = −λ u by r = (1 − λτ/2)/(1 + λτ/2) in each step. */
    @Test
    void anUndampedModeSwingsByItsAmplificationFactor() {
        double factor = (1 - 50.0) / (1 + 50.0);
        Zigzag zigzag = after(step -> 20 + Math.pow(factor, step));
        assertEquals((1 - factor) * Math.pow(-factor, Zigzag.STEPS - 1), zigzag.swing(), 1e-12);
        assertEquals(Zigzag.STEPS, zigzag.time());
    }

    @Test
    void wavesJumpsAndShortRipplesDoNotSwing() {
        assertEquals(0, after(step -> Math.sin(1.5 * step)).swing());
        assertEquals(0, after(step -> step / 3 % 2).swing());
        assertEquals(
                0, after(step -> step % 20 < Zigzag.STEPS - 1 ? step % 2 : 0).swing());
        assertEquals(0, after(step -> 1).swing());
    }

    private static Zigzag after(IntToDoubleFunction values) {
        Zigzag zigzag = new Zigzag();
        for (int step = 0; step <= 100; step++) {
            zigzag.add(step, values.applyAsDouble(step));
        }
        return zigzag;
    }
}
