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
import org.goalpost.core.Table;
import org.goalpost.io.result.ResultJson;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A standalone master and two workers, all on the loopback address. */
@Tag("slow")
@Timeout(2400)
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

  private static final String SAMPLED =
      """
      model News
      sample 30 { replications 40, check 100 }
      param demand = lognormal(100, 30)
      var order >= 0
      let loss = order - 3 * min(order, demand)
      minimize aim: mean(loss) + cvar(loss, 0.8)
      """;

  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void endAll() {
    started.forEach(SparkTest::kill);
  }

  @Test
  void losingAWorkerMidwayChangesNoScoreAndNoInterval() throws Exception {
    Files.writeString(
        folder.resolve("sphere.goal"),
        "benchmark S\nparam M = 2\nproblem DTLZ2 { objectives M, variables 20 }\n");
    Files.writeString(folder.resolve("p.experiment"), PLAN);
    Files.writeString(folder.resolve("news.goal"), SAMPLED);

    Files.deleteIfExists(MODULE.resolve("built"));
    succeeds("first", solve("first", "--spark", "local[1]"));
    assertTrue(log("first").contains("Building the Spark module"), log("first"));
    succeeds("alone", solve("alone"));
    assertEquals(tables("alone"), tables("first"));

    String port = freePort();
    String url = "spark://" + HOST + ":" + port;
    Process master = daemon("master", "master.Master", "--port", port);
    await("master", master, () -> log("master").contains("ALIVE"));
    worker("lasting", url);
    experimentSurvives(url, joined(worker("doomed", url), master, 2));
    replicationsSurvive(url, joined(worker("next", url), master, 3));
  }

  private void experimentSurvives(String url, Process doomed) throws Exception {
    Process spark = experiment("spark", "--spark", url, "--threads", "6");
    // A worker's Goalpost process shows that it has been given runs.
    await("spark", spark, () -> log("spark").contains("[3/80]") && hasRunner(doomed));
    kill(doomed);
    assertFalse(log("spark").contains("[80/80]"), "the worker was killed too late");
    succeeds("spark", spark);
    assertTrue(log("spark").contains("Lost executor"), log("spark"));
    assertFalse(log("spark").contains("Building"), log("spark"));
    assertEquals(80, log("spark").lines().filter(line -> line.matches("\\[\\d+/80].*")).count());

    succeeds("local", experiment("local"));
    assertEquals(
        Files.readString(folder.resolve("local/scores.csv")),
        Files.readString(folder.resolve("spark/scores.csv")));
  }

  private void replicationsSurvive(String url, Process doomed) throws Exception {
    Process spark = solve("shared", "--spark", url);
    await("shared", spark, () -> hasRunner(doomed));
    kill(doomed);
    succeeds("shared", spark);
    assertTrue(log("shared").contains("Lost executor"), log("shared"));
    assertTrue(tables("shared").containsKey("gap"));
    assertEquals(tables("alone"), tables("shared"));
  }

  private Process joined(Process worker, Process master, int count) throws Exception {
    await("master", master, () -> log("master").split("Registering worker", -1).length > count);
    return worker;
  }

  private Process experiment(String name, String... flags) throws IOException {
    return goalpost("experiment", "p.experiment", name, flags);
  }

  private Process solve(String name, String... flags) throws IOException {
    return goalpost("solve", "news.goal", name, flags);
  }

  /** By the checkout's launcher, which finds or builds the module itself. */
  private Process goalpost(String verb, String file, String name, String... flags)
      throws IOException {
    Stream<String> command =
        Stream.of(Repository.root().resolve("goalpost").toString(), verb, file, "--out", name);
    return start(name, Stream.concat(command, Stream.of(flags)).toArray(String[]::new));
  }

  private Map<String, Table> tables(String name) {
    return ResultJson.read(folder.resolve(name).resolve("result.json")).result().tables();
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
    builder.environment().remove("GOALPOST_SPARK");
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

  /** Not just any child of the executor: it also starts small programs before it has joined. */
  private static boolean hasRunner(Process worker) {
    return worker
        .descendants()
        .flatMap(process -> process.info().commandLine().stream())
        .anyMatch(line -> line.contains(" trials ") || line.endsWith(" replications"));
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
