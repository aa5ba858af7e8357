/** Laplace transforms of data, and their inversion by a filtered Fourier series on the Bromwich line. */
@NullMarked
package org.pipelab.plugins.reference.laplace;

import org.jspecify.annotations.NullMarked;
