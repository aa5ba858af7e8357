/** Standard dG, SUPG, upwind and exponentially fitted schemes. */
@NullMarked
package org.pipelab.plugins.classic;

import org.jspecify.annotations.NullMarked;
