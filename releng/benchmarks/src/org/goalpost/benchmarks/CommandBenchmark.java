package org.goalpost.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** From command to answer for a small model, against starting the platform and doing nothing. */
final class CommandBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) throws Exception {
    String model =
        Path.of(System.getProperty("goalpost.root"), "examples/workshop.goal").toString();
    // The first start prepares caches that every later one uses.
    output("solve", model);
    var platform = bench.time("goalpost --version", 5, () -> output("--version"));
    var checked = bench.time("goalpost check workshop.goal", 5, () -> output("check", model));
    var solved = bench.time("goalpost solve workshop.goal", 5, () -> output("solve", model));
    bench.check(checked.value().contains("no errors"), checked.value());
    bench.check(solved.value().contains("0; 6; 60"), solved.value());
    bench.figure("solve against --version", solved.seconds() / platform.seconds(), "times as long");
  }

  private static String output(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(System.getProperty("goalpost.launcher")));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return text;
  }
}
