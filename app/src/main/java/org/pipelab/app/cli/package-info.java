/** The command line: one class per command. */
@NullMarked
package org.pipelab.app.cli;

import org.jspecify.annotations.NullMarked;
