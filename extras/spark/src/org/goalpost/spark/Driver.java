package org.goalpost.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Hands the runs of an experiment to a cluster. It reads a run's name from each line of its input,
 * and prints the line with which a Goalpost process on some worker answers. Spark repeats the tasks
 * of a worker that is lost.
 *
 * <p>Arguments: the master, this module's jar, and the command that starts such a process.
 */
public final class Driver {
  private static final int OUR_FAULT = 3;

  private final JavaSparkContext spark;
  private final List<String> command;
  private final PrintStream answers;

  private Driver(JavaSparkContext spark, List<String> command, PrintStream answers) {
    this.spark = spark;
    this.command = command;
    this.answers = answers;
  }

  /** Serves until its input ends. */
  public static void main(String[] arguments) throws IOException {
    PrintStream answers = new PrintStream(System.out, true, UTF_8);
    System.setOut(System.err);
    SparkConf settings =
        new SparkConf()
            .setMaster(arguments[0])
            .setJars(new String[] {Path.of(arguments[1]).toUri().toString()})
            .setIfMissing("spark.app.name", "Goalpost experiment")
            .setIfMissing("spark.ui.enabled", "false");
    Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> giveUp(fault));
    List<String> command = List.copyOf(List.of(arguments).subList(2, arguments.length));
    Driver driver = new Driver(new JavaSparkContext(settings), command, answers);
    ExecutorService jobs = Executors.newCachedThreadPool();
    BufferedReader names = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    names.lines().forEach(name -> jobs.execute(() -> driver.run(name)));
    System.exit(0);
  }

  /** A job for each run, so that each can be saved as it ends. */
  private void run(String name) {
    List<String> start = command;
    try {
      answers.println(
          spark.parallelize(List.of(name), 1).map(run -> Runner.ask(start, run)).collect().get(0));
    } catch (Exception fault) {
      if (spark.sc().isStopped()) {
        giveUp(fault);
      }
      answers.println(name + "\t" + OUR_FAULT + "\t" + firstLine(fault));
    }
  }

  private static void giveUp(Throwable fault) {
    System.err.println("Spark: " + firstLine(fault));
    Runtime.getRuntime().halt(OUR_FAULT);
  }

  private static String firstLine(Throwable fault) {
    return String.valueOf(fault.getMessage()).lines().findFirst().orElse(fault.toString());
  }
}
