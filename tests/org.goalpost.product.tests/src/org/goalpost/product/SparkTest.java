package org.goalpost.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A standalone master and two workers, all on the loopback address. */
@Tag("slow")
@Timeout(1200)
class SparkTest {
  private static final String HOST = "127.0.0.1";
  private static final Path MODULE = Repository.root().resolve("extras/spark/target");
  private static final String PLAN =
      """
      experiment Spread
      model sphere.goal M = 2, 4
      method hype samples = 500
      method nsga2
      set population = 10  generations = 20
      seeds 1..20
      """;

  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void endAll() {
    started.forEach(SparkTest::kill);
  }

  @Test
  void losingAWorkerMidwayChangesNoScore() throws Exception {
    String build =
        "root=$0; source $root/releng/scripts/install.sh; source $root/releng/scripts/spark.sh; use_spark";
    succeeds("build", start("build", "bash", "-ec", build, Repository.root().toString()));
    Files.writeString(
        folder.resolve("sphere.goal"),
        "benchmark S\nparam M = 2\nproblem DTLZ2 { objectives M, variables 20 }\n");
    Files.writeString(folder.resolve("p.experiment"), PLAN);

    String port = freePort();
    String url = "spark://" + HOST + ":" + port;
    Process master = daemon("master", "master.Master", "--port", port);
    await("master", master, () -> log("master").contains("ALIVE"));
    Process doomed = worker("first", url);
    worker("second", url);
    await("master", master, () -> log("master").split("Registering worker", -1).length > 2);

    Process spark = experiment("spark", "--spark", url, "--threads", "6");
    // A worker's Goalpost process shows that it has been given runs.
    await("spark", spark, () -> log("spark").contains("[3/80]") && hasRunner(doomed));
    kill(doomed);
    assertFalse(log("spark").contains("[80/80]"), "the worker was killed too late");
    succeeds("spark", spark);
    assertTrue(log("spark").contains("Lost executor"), log("spark"));
    assertEquals(80, log("spark").lines().filter(line -> line.matches("\\[\\d+/80].*")).count());

    succeeds("local", experiment("local"));
    assertEquals(
        Files.readString(folder.resolve("local/scores.csv")),
        Files.readString(folder.resolve("spark/scores.csv")));
  }

  private Process experiment(String name, String... flags) throws IOException {
    Stream<String> command =
        Stream.of(Shell.GOALPOST.toString(), "experiment", "p.experiment", "--out", name);
    return start(name, Stream.concat(command, Stream.of(flags)).toArray(String[]::new));
  }

  private Process worker(String name, String url) throws IOException {
    String work = folder.resolve(name).toString();
    return daemon(name, "worker.Worker", "--cores", "1", "--memory", "1g", "--work-dir", work, url);
  }

  private Process daemon(String name, String type, String... flags) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-Xmx256m", "-Dspark.master.rest.enabled=false", "-cp", MODULE + "/jars/*"));
    command.addAll(List.of("org.apache.spark.deploy." + type, "--host", HOST, "--webui-port", "0"));
    command.addAll(List.of(flags));
    return start(name, command.toArray(String[]::new));
  }

  private Process start(String name, String... command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "GOALPOST_SPARK",
                MODULE.toString(),
                "SPARK_HOME",
                MODULE.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                HOST,
                "SPARK_LOCAL_HOSTNAME",
                HOST,
                "SPARK_LOCAL_DIRS",
                folder.toString(),
                "JAVA_TOOL_OPTIONS",
                "-XX:TieredStopAtLevel=1"));
    builder.redirectErrorStream(true).redirectOutput(folder.resolve(name + ".log").toFile());
    Process process = builder.start();
    started.add(process);
    return process;
  }

  private void await(String name, Process process, Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertTrue(process.isAlive(), log(name));
      Thread.sleep(20);
    }
  }

  private void succeeds(String name, Process process) throws Exception {
    assertEquals(0, process.waitFor(), log(name));
  }

  private String log(String name) throws IOException {
    return Files.readString(folder.resolve(name + ".log"));
  }

  private static boolean hasRunner(Process worker) {
    return worker.children().anyMatch(executor -> executor.children().findAny().isPresent());
  }

  private static void kill(Process process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  private static String freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
      return Integer.toString(socket.getLocalPort());
    }
  }
}
