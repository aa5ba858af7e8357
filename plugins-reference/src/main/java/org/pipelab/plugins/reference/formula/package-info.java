/** A solution that the user knows. */
@NullMarked
package org.pipelab.plugins.reference.formula;

import org.jspecify.annotations.NullMarked;
