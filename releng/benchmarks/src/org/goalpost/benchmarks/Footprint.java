package org.goalpost.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * What one command printed and used.
 *
 * @param megabytes its peak resident memory, with a native solver's; 0 unless on Linux
 */
record Footprint(String output, double processorSeconds, double megabytes) {
  /** Runs the installed command. What it uses in its last 20 ms may be missed. */
  static Footprint of(List<String> arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(System.getProperty("goalpost.launcher")));
    command.addAll(arguments);
    Path log = Files.createTempFile("output", ".txt");
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(Redirect.to(log.toFile()))
            .start();
    try {
      double megabytes = 0;
      Duration used = Duration.ZERO;
      while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
        megabytes = Math.max(megabytes, peakMegabytes(process.toHandle()));
        used = process.info().totalCpuDuration().orElse(used);
      }
      if (process.exitValue() > 1) {
        throw new IOException("The command failed: " + Files.readString(log));
      }
      return new Footprint(Files.readString(log), used.toMillis() / 1e3, megabytes);
    } finally {
      process.destroy();
      Files.delete(log);
    }
  }

  /** The most resident memory that a process has had so far; 0 if the system does not tell. */
  static double peakMegabytes(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
          .sum();
    } catch (IOException endedOrNotLinux) {
      return 0;
    }
  }
}
