/** The solution of a steady network without a mesh. On each pipe it is the solution on an endless pipe, which is
 * known in time, plus a wave from either end, which is known in the Laplace domain. */
@NullMarked
package org.pipelab.plugins.reference.exact;

import org.jspecify.annotations.NullMarked;
