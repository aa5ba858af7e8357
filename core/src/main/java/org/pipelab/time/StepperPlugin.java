package org.pipelab.time;

import org.osgi.annotation.versioning.ConsumerType;
import org.pipelab.plugin.Options;
import org.pipelab.plugin.Plugin;

/** The service behind {@code stepper: {use: ...}}. Pipelab reads {@code step} itself. */
@ConsumerType
public interface StepperPlugin extends Plugin {
    Stepper create(Options options);
}
