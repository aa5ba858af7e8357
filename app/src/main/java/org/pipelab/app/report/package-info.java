/** The page {@code report.html}. Its scripts are this package's resources. */
@NullMarked
package org.pipelab.app.report;

import org.jspecify.annotations.NullMarked;
