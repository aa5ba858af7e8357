package org.pipelab.app.host;

import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.pipelab.input.InputException;

/** Loads the cluster module with Spark, in a class loader of their own. */
final class ClusterModule {
    private ClusterModule() {}

    static Cluster load() {
        String named = System.getenv("PIPELAB_CLUSTER");
        Path folder = named != null ? Path.of(named) : Installation.home().resolve("cluster");
        Path module = folder.resolve("pipelab-cluster.jar");
        if (!Files.isRegularFile(module)) {
            throw new InputException("--on needs the optional module cluster, which is not in " + folder
                    + ". Build it in a checkout with 'mvn -Pcluster -DskipTests package'; for an unpacked archive,"
                    + " then copy cluster/target/cluster into it. See docs/cluster.md");
        }
        // A driver must be of its cluster's version, so the site's own Spark comes first.
        String sparkHome = System.getenv("SPARK_HOME");
        Path spark = (sparkHome == null || sparkHome.isEmpty() ? folder : Path.of(sparkHome)).resolve("jars");
        if (!Files.isDirectory(spark)) {
            throw new InputException("Spark's jars are not in " + spark + "; set SPARK_HOME to a Spark installation");
        }
        URL[] jars = Stream.concat(Stream.of(module), BundleFiles.jarsIn(spark).stream())
                .map(ClusterModule::url)
                .toArray(URL[]::new);
        return ServiceLoader.load(Cluster.class, new URLClassLoader(jars, Cluster.class.getClassLoader()))
                .findFirst()
                .orElseThrow();
    }

    private static URL url(Path jar) {
        try {
            return jar.toUri().toURL();
        } catch (MalformedURLException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
