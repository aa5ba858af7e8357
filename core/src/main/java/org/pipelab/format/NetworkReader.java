package org.pipelab.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.pipelab.plugin.Options;
import org.pipelab.plugin.Plugin;

/** The service behind {@code network.file}, picked by the file's ending. Its options are keys of {@code network}. */
@ConsumerType
public interface NetworkReader extends Plugin {
    /** The endings that it reads, in lower case and with the dot. */
    List<String> endings();

    /**
     * Reads a network. Any other file that it reads must come from a file option, so that results are tied to it.
     *
     * @throws org.pipelab.input.InputException for a fault in a file, with its line
     */
    NetworkDraft read(Path file, Options options) throws IOException;
}
