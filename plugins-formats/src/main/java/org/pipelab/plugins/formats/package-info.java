/** Readers for CSV, GasLib and EPANET networks. */
@NullMarked
package org.pipelab.plugins.formats;

import org.jspecify.annotations.NullMarked;
