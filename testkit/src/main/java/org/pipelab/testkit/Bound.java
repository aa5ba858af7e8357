package org.pipelab.testkit;

import java.util.function.DoublePredicate;

/** The figures that a property admits. NaN is never among them. */
record Bound(String relation, double limit, DoublePredicate test) {
    /** Room for the rounding errors of a short run at a high degree. */
    static final Bound ROUNDING = atMost(1e-9);

    static Bound atMost(double limit) {
        return new Bound("<=", limit, figure -> figure <= limit);
    }

    static Bound atLeast(double limit) {
        return new Bound(">=", limit, figure -> figure >= limit);
    }

    static Bound above(double limit) {
        return new Bound(">", limit, figure -> figure > limit);
    }

    /** An observed order may lack a quarter, as it is taken at a finite resolution; half an order less fails. */
    static Bound order(double declared) {
        return atLeast(Math.max(declared - 0.25, 0.25));
    }

    boolean admits(double figure) {
        return test.test(figure);
    }

    @Override
    public String toString() {
        return relation + " " + Figure.text(limit);
    }
}
