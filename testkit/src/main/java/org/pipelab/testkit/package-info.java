/** The contracts that every plugin has to meet. */
@NullMarked
package org.pipelab.testkit;

import org.jspecify.annotations.NullMarked;
