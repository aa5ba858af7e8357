/** Time steppers, and the semi-discrete system {@code M u' + K u = f(t)} as they see it. */
@Export
@Version("1.0.0")
@NullMarked
package org.pipelab.time;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
