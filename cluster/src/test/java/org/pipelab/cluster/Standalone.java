package org.pipelab.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pipelab.app.Launcher;

/** A Spark master and one worker with one core, in processes of their own, with every port on 127.0.0.1. */
final class Standalone implements AutoCloseable {
    static final String LOOPBACK = "127.0.0.1";
    static final Path MODULE = Launcher.CHECKOUT.resolve("cluster/target/cluster");

    private final Path folder;
    private final List<Process> daemons = new ArrayList<>();

    Standalone(Path folder) {
        this.folder = folder;
    }

    /** Returns the master's address once the worker has joined it. */
    String start(Map<String, String> workerEnvironment) throws IOException, InterruptedException {
        launch("master.Master", Map.of());
        String address = await(folder.resolve("master.Master.log"), "Starting Spark master at (\\S+)");
        launch(
                "worker.Worker",
                workerEnvironment,
                "-c",
                "1",
                "-m",
                "1g",
                "-d",
                folder.resolve("work").toString(),
                address);
        await(folder.resolve("worker.Worker.log"), "(Successfully registered)");
        return address;
    }

    private void launch(String daemon, Map<String, String> environment, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-Dspark.master.rest.enabled=false",
                "-cp",
                MODULE + "/jars/*",
                "org.apache.spark.deploy." + daemon));
        command.addAll(List.of("--host", LOOPBACK, "--port", "0", "--webui-port", "0"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(daemon + ".log").toFile());
        builder.environment().putAll(environment);
        builder.environment().put("SPARK_HOME", MODULE.toString());
        builder.environment().put("SPARK_SCALA_VERSION", "2.13");
        builder.environment().put("SPARK_LOCAL_IP", LOOPBACK);
        builder.environment().put("SPARK_LOCAL_HOSTNAME", LOOPBACK);
        daemons.add(builder.start());
    }

    /** Waits until a file holds the pattern, and returns its group. */
    static String await(Path file, String pattern) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(Duration.ofMinutes(4));
        String text = "";
        while (Instant.now().isBefore(deadline)) {
            text = Files.exists(file) ? Files.readString(file) : "";
            Matcher matcher = Pattern.compile(pattern).matcher(text);
            if (matcher.find()) {
                return matcher.group(1);
            }
            Thread.sleep(100);
        }
        throw new AssertionError(file + " never held " + pattern + ":\n" + text);
    }

    /** The daemons, and the executors that the worker started. */
    List<ProcessHandle> processes() {
        return daemons.stream()
                .flatMap(daemon -> Stream.concat(Stream.of(daemon.toHandle()), daemon.descendants()))
                .toList();
    }

    @Override
    public void close() {
        List<ProcessHandle> processes = processes();
        processes.forEach(ProcessHandle::destroyForcibly);
        daemons.forEach(daemon -> daemon.onExit().join());
    }
}
