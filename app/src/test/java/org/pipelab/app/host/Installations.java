package org.pipelab.app.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.pipelab.app.Launcher;

/** Copies of the built installation that a test may change. */
final class Installations {
    private Installations() {}

    static void copyTo(Path home) throws IOException {
        Files.createDirectories(home);
        for (Path file : tree(Launcher.HOME)) {
            if (!file.equals(Launcher.HOME)) {
                Files.copy(file, home.resolve(Launcher.HOME.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    /** A folder and all that is in it, parents first. */
    static List<Path> tree(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted().toList();
        }
    }

    static Path jar(Path home, String prefix) throws IOException {
        return tree(home).stream()
                .filter(file -> file.getFileName().toString().startsWith(prefix))
                .findFirst()
                .orElseThrow();
    }
}
