package org.pipelab.plugins.reference.curve;

import java.util.List;

/**
 * A reference on every pipe at one time.
 *
 * @param uncertainty an estimate of its own error in the area-weighted L2 norm
 */
public record Snapshot(List<Profile> profiles, double uncertainty) {}
