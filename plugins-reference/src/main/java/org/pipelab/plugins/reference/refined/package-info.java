/** The same method on finer cells and steps. */
@NullMarked
package org.pipelab.plugins.reference.refined;

import org.jspecify.annotations.NullMarked;
