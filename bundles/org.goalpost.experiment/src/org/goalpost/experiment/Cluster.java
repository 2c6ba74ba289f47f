package org.goalpost.experiment;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.goalpost.core.InputException;
import org.goalpost.core.solver.SolverException;
import org.goalpost.engine.Failure;
import org.goalpost.engine.uncertainty.RemoteReplications;

/**
 * A Spark cluster, reached through the driver of the Spark module. That is a process of its own, so
 * the product knows nothing of Spark.
 */
public final class Cluster implements Venue {
  /** Enough runs under way to keep a cluster of as many cores busy. */
  public static final int USUAL_RUNS_AT_ONCE = 128;

  private static final String JAR = "goalpost-spark.jar";

  /** What Spark needs of the JDK's insides. */
  private static final List<String> OPENED =
      List.of("java.lang", "java.lang.invoke", "java.net", "java.nio", "java.util", "sun.nio.ch");

  private final String master;
  private final Correspondent driver;
  private volatile boolean closed;

  private Cluster(String master, List<String> command) {
    this.master = master;
    driver = new Correspondent(command);
  }

  /**
   * The cluster of a master, on whose workers this Goalpost and the plan have the same paths.
   *
   * @throws InputException if the Spark module is not there
   */
  public static Cluster of(String master, Path plan) {
    return of(master, List.of("trials", plan.toAbsolutePath().toString()));
  }

  /** The same for a sample's replications, whose model has the same path on each worker. */
  public static Cluster forReplications(String master) {
    return of(master, List.of("replications"));
  }

  /** On a worker: the question, a tab, and the line that {@link #replication} waits for. */
  public static String replicate(String question) {
    try {
      return question + "\t0\t" + RemoteReplications.answer(question);
    } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
      return question + "\t" + Answer.Faulted.of(fault).line();
    }
  }

  private static Cluster of(String master, List<String> server) {
    Path module = Path.of(environment("GOALPOST_SPARK")).toAbsolutePath();
    String launcher = System.getProperty("goalpost.launcher");
    if (environment("GOALPOST_SPARK").isEmpty()
        || !Files.exists(module.resolve(JAR))
        || launcher == null) {
      throw new InputException(
          "--spark needs Goalpost's Spark module, which is not installed",
          "Use the launcher of a source checkout, which builds it, or name its folder in"
              + " GOALPOST_SPARK.");
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    OPENED.forEach(name -> command.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
    command.add("-Dlog4j2.configurationFile=org/goalpost/spark/log4j2.properties");
    environment("GOALPOST_SPARK_OPTS")
        .replaceAll("\\s+", "\n")
        .strip()
        .lines()
        .forEach(command::add);
    String jar = module.resolve(JAR).toString();
    String libraries = module.resolve("jars") + File.separator + "*";
    command.addAll(
        List.of("-cp", jar + File.pathSeparator + libraries, "org.goalpost.spark.Driver"));
    command.addAll(List.of(master, jar, launcher));
    command.addAll(server);
    return new Cluster(master, command);
  }

  @Override
  public void close() {
    closed = true;
    driver.close();
  }

  @Override
  public String ask(String question) {
    Optional<String> answer = driver.ask(question);
    if (answer.isEmpty() && closed) {
      throw new CancellationException();
    }
    return answer.orElseThrow(
        () ->
            new InputException(
                "Spark at " + master + " cannot be used",
                "Check the master's address and version. What was finished is kept."));
  }

  /** Waits for a replication to be made. Many threads may. */
  public String replication(String question) {
    String[] parts = ask(question).split("\t", 2);
    int status = Integer.parseInt(parts[0]);
    if (status == 0) {
      return parts[1];
    }
    String cause = "a replication failed on Spark: " + parts[1];
    throw status == Failure.BAD_INPUT
        ? new InputException(cause, "Every worker needs the model and its data at the same paths.")
        : new SolverException(cause);
  }

  private static String environment(String name) {
    return Objects.requireNonNullElse(System.getenv(name), "");
  }
}
