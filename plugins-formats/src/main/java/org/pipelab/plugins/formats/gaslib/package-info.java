/** The GasLib reader: a network with a nomination, contracted to its pipes, and the flows of least friction. */
@NullMarked
package org.pipelab.plugins.formats.gaslib;

import org.jspecify.annotations.NullMarked;
