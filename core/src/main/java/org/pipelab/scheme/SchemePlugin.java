package org.pipelab.scheme;

import org.osgi.annotation.versioning.ConsumerType;
import org.pipelab.plugin.Options;
import org.pipelab.plugin.Plugin;

/** The service behind {@code scheme: {use: ...}}. */
@ConsumerType
public interface SchemePlugin extends Plugin {
    Scheme create(Options options);
}
