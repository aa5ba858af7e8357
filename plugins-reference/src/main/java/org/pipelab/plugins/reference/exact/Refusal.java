package org.pipelab.plugins.reference.exact;

import org.pipelab.input.InputException;
import org.pipelab.input.Origin;
import org.pipelab.input.Wording;

/** The messages for a problem that {@code exact} does not solve. */
final class Refusal {
    private Refusal() {}

    static InputException because(String reason) {
        return new InputException(
                "the reference 'exact' cannot solve this problem: " + reason + ". Use the reference 'refined'");
    }

    static InputException notFinite(Origin origin, String what, double x, double time) {
        return notFinite(origin, what + " at x = " + Wording.number(x), time);
    }

    static InputException notFinite(Origin origin, String what, double time) {
        return new InputException(origin, what + " is not a finite number at t = " + Wording.number(time));
    }
}
