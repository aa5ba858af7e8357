package org.pipelab.reference;

import org.osgi.annotation.versioning.ConsumerType;
import org.pipelab.model.Problem;
import org.pipelab.plugin.Options;
import org.pipelab.plugin.Plugin;

/** The service behind {@code reference: {use: ...}}. */
@ConsumerType
public interface ReferencePlugin extends Plugin {
    /**
     * The reference for one problem, which all its runs share. This is also called to check a study, so it is quick
     * and leaves the work for later.
     *
     * @throws org.pipelab.input.InputException if it cannot solve the problem
     */
    Reference create(Options options, Problem problem);
}
