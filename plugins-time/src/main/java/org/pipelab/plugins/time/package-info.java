/** Time steppers. */
@NullMarked
package org.pipelab.plugins.time;

import org.jspecify.annotations.NullMarked;
