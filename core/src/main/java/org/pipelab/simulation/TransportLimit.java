package org.pipelab.simulation;

/** When a method solves with zero diffusion on the uniform mesh in place of the true problem. */
public enum TransportLimit {
    NEVER,
    ALWAYS,
    /** The paper's switch: when δ = diffusion/(speed · length) is below (size/length)^(2k) on every pipe. */
    AUTO
}
