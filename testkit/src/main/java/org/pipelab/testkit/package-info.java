/** The contracts that every plugin has to meet: {@link Contract} checks one, and {@link ContractTest} does so in JUnit. */
@Export
@Version("1.0.0")
@NullMarked
package org.pipelab.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
