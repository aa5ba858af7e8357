package org.pipelab.mesh;

import org.osgi.annotation.versioning.ConsumerType;
import org.pipelab.plugin.Options;
import org.pipelab.plugin.Plugin;

/** The service behind {@code mesh: {use: ...}}. Pipelab reads {@code size} itself. */
@ConsumerType
public interface MeshPlugin extends Plugin {
    Mesh create(Options options);
}
