/** Piecewise polynomials that stand in for a function to rounding, and their distance from a run. */
@NullMarked
package org.pipelab.plugins.reference.curve;

import org.jspecify.annotations.NullMarked;
