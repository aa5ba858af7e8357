/** Where a network's vertices lie in pictures, and which way a profile takes. */
@NullMarked
package org.pipelab.app.layout;

import org.jspecify.annotations.NullMarked;
