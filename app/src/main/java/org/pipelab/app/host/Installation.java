package org.pipelab.app.host;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;
import org.pipelab.plugin.Plugin;

/** The Pipelab installation that this program runs from. */
public final class Installation {
    private Installation() {}

    /**
     * The folder with {@code lib}, {@code bundles} and {@code plugins}: the system property {@code pipelab.home}, or
     * else the folder above the one that holds this class's jar.
     */
    public static Path home() {
        String named = System.getProperty("pipelab.home");
        Path home = named != null
                ? Path.of(named)
                : jarOf(Installation.class).resolve("../..").normalize();
        if (!Files.isDirectory(home.resolve("bundles"))) {
            throw new IllegalStateException(
                    home + " is not a Pipelab installation; name one with the system property pipelab.home");
        }
        return home;
    }

    /** Pipelab's version, such as {@code 1.0.0}. */
    public static String version() {
        return manifestOf(Plugin.class).getValue(Constants.BUNDLE_VERSION);
    }

    /** The manifest of the jar or class folder that a class came from. */
    static Attributes manifestOf(Class<?> member) {
        Path source = jarOf(member);
        try {
            if (Files.isDirectory(source)) {
                try (InputStream text = Files.newInputStream(source.resolve(JarFile.MANIFEST_NAME))) {
                    return new Manifest(text).getMainAttributes();
                }
            }
            try (JarFile jar = new JarFile(source.toFile(), false)) {
                return Objects.requireNonNull(jar.getManifest()).getMainAttributes();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot read the manifest of " + source, failure);
        }
    }

    private static Path jarOf(Class<?> member) {
        try {
            return Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
