/** From a study to stored cases: keys, scheduling, observers and timing. */
@NullMarked
package org.pipelab.internal.engine;

import org.jspecify.annotations.NullMarked;
