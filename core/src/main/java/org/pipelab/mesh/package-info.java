/** Meshes: each maps one pipe to cell widths. */
@Export
@Version("1.0.0")
@NullMarked
package org.pipelab.mesh;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
