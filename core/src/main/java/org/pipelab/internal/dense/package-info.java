/** Dense algebra through MTJ. */
@NullMarked
package org.pipelab.internal.dense;

import org.jspecify.annotations.NullMarked;
