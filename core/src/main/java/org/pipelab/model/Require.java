package org.pipelab.model;

import org.pipelab.input.InputException;
import org.pipelab.input.Origin;
import org.pipelab.input.Wording;

/** Range checks on the numbers of a model. */
final class Require {
    private Require() {}

    static double finite(double value, Origin origin, String kind, String id, String key) {
        return that(Double.isFinite(value), "a finite number", value, origin, kind, id, key);
    }

    static double positive(double value, Origin origin, String kind, String id, String key) {
        return that(value > 0, "above 0", finite(value, origin, kind, id, key), origin, kind, id, key);
    }

    static double notNegative(double value, Origin origin, String kind, String id, String key) {
        return that(value >= 0, "0 or more", finite(value, origin, kind, id, key), origin, kind, id, key);
    }

    private static double that(
            boolean holds, String demand, double value, Origin origin, String kind, String id, String key) {
        if (!holds) {
            throw new InputException(
                    origin, kind + " '" + id + "': " + key + " must be " + demand + ", not " + Wording.number(value));
        }
        return value;
    }
}
