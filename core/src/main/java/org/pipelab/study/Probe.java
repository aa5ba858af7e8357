package org.pipelab.study;

import org.osgi.annotation.versioning.ProviderType;
import org.pipelab.model.Location;

/** A place whose history is recorded, perhaps with measurements to compare it with. */
@ProviderType
public interface Probe {
    String name();

    Location location();

    /** The times of the measurements up to the problem's end, ascending; empty without measurements. */
    double[] measuredTimes();

    double[] measuredValues();
}
