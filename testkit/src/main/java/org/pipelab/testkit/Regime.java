package org.pipelab.testkit;

/** Whether a test network has flow, and how much diffusion. */
enum Regime {
    BOTH("with diffusion", 1, 0.05),
    TRANSPORT("at eps = 0", 1, 0),
    DIFFUSION("without flow", 0, 0.05);

    final String label;

    /** The factor on every flow. */
    final double flow;

    final double diffusion;

    Regime(String label, double flow, double diffusion) {
        this.label = label;
        this.flow = flow;
        this.diffusion = diffusion;
    }
}
