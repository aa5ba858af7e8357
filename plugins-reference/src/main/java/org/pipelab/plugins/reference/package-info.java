/** Reference solutions that errors are measured against. */
@NullMarked
package org.pipelab.plugins.reference;

import org.jspecify.annotations.NullMarked;
