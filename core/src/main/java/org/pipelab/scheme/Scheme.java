package org.pipelab.scheme;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A discretization in space whose cells meet only through their end values. Thread-safe. */
@ConsumerType
public interface Scheme {
    /** The degree k of the solution on a cell. Layer-adapted meshes are graded for it. */
    int degree();

    /** The order in the L2 norm that the scheme reaches at least, on smooth solutions, with diffusion or without. */
    double order();

    /** The weak form on a cell. It depends on nothing but the cell, so that equal cells can share it. */
    Element element(Cell cell);

    /** Why the scheme cannot serve a pipe with this velocity and diffusion. Asked before a study starts. */
    default Optional<String> objection(double velocity, double diffusion) {
        return Optional.empty();
    }
}
