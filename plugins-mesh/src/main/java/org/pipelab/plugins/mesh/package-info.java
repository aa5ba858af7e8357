/** Uniform and layer-adapted meshes. */
@NullMarked
package org.pipelab.plugins.mesh;

import org.jspecify.annotations.NullMarked;
