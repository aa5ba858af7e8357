/** Hybrid discontinuous Galerkin schemes. */
@NullMarked
package org.pipelab.plugins.hdg;

import org.jspecify.annotations.NullMarked;
