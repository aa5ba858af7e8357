package org.pipelab.cluster;

import java.io.IOException;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/**
 * What Spark runs in an executor. Pipelab gets a class loader apart from Spark's, whose libraries would hide ours; so
 * only the JDK's types pass between this class and {@link Resident}.
 */
final class Task extends AbstractFunction1<Iterator<Ticket>, byte[]> implements Serializable {
    private static final long serialVersionUID = 1;

    /** An executor serves one application, and so one study. */
    private static @Nullable BiFunction<Integer, Integer, byte[]> resident;

    @Override
    public byte[] apply(Iterator<Ticket> partition) {
        Ticket ticket = partition.next();
        return resident(ticket).apply(ticket.number(), ticket.fingerprint());
    }

    @SuppressWarnings("unchecked") // Resident implements it
    private static synchronized BiFunction<Integer, Integer, byte[]> resident(Ticket ticket) {
        if (resident == null) {
            try {
                resident = (BiFunction<Integer, Integer, byte[]>) program()
                        .loadClass("org.pipelab.cluster.Resident")
                        .getConstructor(Path.class, List.class)
                        .newInstance(Path.of(SparkFiles.get(Luggage.INPUTS), ticket.study()), ticket.overrides());
            } catch (IOException | ReflectiveOperationException failure) {
                throw new IllegalStateException("Pipelab does not start on the executor: "
                        + (failure.getCause() != null ? failure.getCause() : failure));
            }
        }
        return resident;
    }

    private static ClassLoader program() throws IOException {
        List<URL> jars = new ArrayList<>();
        try (DirectoryStream<Path> libraries =
                Files.newDirectoryStream(Path.of(SparkFiles.get(Luggage.PROGRAM), "lib"), "*.jar")) {
            for (Path jar : libraries) {
                jars.add(jar.toUri().toURL());
            }
        }
        return new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
}
