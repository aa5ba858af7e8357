/** Networks as a table with one pipe to a row. */
@NullMarked
package org.pipelab.plugins.formats.csv;

import org.jspecify.annotations.NullMarked;
