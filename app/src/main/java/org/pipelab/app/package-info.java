/** The Felix host, the command line, the report and the distribution. */
@NullMarked
package org.pipelab.app;

import org.jspecify.annotations.NullMarked;
