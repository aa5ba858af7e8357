package org.pipelab.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pipelab.mesh.Mesh;
import org.pipelab.mesh.MeshPlugin;
import org.pipelab.plugin.Options;

/**
 * An outside mesh with cells of rising width. Where the environment names a file, the first executor that solves a
 * case of the coarsest size writes its process id there, and hangs until the test kills it.
 */
public final class Trap implements MeshPlugin {
    static final String FILE = "PIPELAB_TEST_TRAP";

    @Override
    public String id() {
        return "rising";
    }

    @Override
    public String summary() {
        return "Widths in the ratio 1 : 2 : 3 ...";
    }

    @Override
    public Mesh create(Options options) {
        return (pipe, widths) -> {
            if (pipe.size() == 0.5 && Thread.currentThread().getName().equals("pipelab-case")) {
                spring(System.getenv(FILE));
            }
            int count = pipe.uniformCount();
            for (int i = 1; i <= count; i++) {
                widths.accept(pipe.length() * 2 * i / (count * (count + 1.0)));
            }
        };
    }

    private static void spring(String file) {
        try {
            if (file != null && !Files.exists(Path.of(file))) {
                Files.writeString(Path.of(file), ProcessHandle.current().pid() + "\n");
                Thread.sleep(Long.MAX_VALUE);
            }
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
