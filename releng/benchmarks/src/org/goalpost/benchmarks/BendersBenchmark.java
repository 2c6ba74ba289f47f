package org.goalpost.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.goalpost.testing.Networks;

/**
 * The whole command on capacitated facility location with 30 candidate sites and 100 customers, to
 * a gap of 0.1%: as it solves by default, against the same command with one large program. Both
 * have every core and the launcher's usual memory.
 */
final class BendersBenchmark implements Benchmark {
  private static final double GAP = 0.001;

  /** The one program's time limit, as a multiple of the time that decomposition took. */
  private static final int CAP = 6;

  private static final String MEAN = "mean(totalCost)";
  private static final Pattern COST = Pattern.compile("minimize cost +([\\d,.]+)");
  private static final Pattern LEFT = Pattern.compile("left a gap of ([\\d.eE-]+)%");

  /** A run; its cost is infinite without a plan, and its gap 1 without a bound. */
  private record Run(Bench.Timed<Footprint> timed, double cost, double gap) {
    /** The gap is printed to three digits. */
    boolean admits(Run other) {
      return gap == 1 || cost * (1 - 1.005 * gap) <= other.cost + 0.01;
    }
  }

  @Override
  public void run(Bench bench) throws Exception {
    int scenarios = bench.quick() ? 20 : 500;
    Run split = decomposed(bench, scenarios, 1, MEAN);
    compare(bench, scenarios, split, CAP * split.timed().seconds());
    if (bench.quick()) {
      return;
    }
    // Here the one program ends too, so the two answers are held against each other.
    compare(bench, 25, decomposed(bench, 25, 1, MEAN), 900);
    decomposed(bench, scenarios, 2, MEAN);
    decomposed(bench, scenarios, 3, MEAN);
    decomposed(bench, scenarios, 1, "cvar(totalCost, 0.9)");
    decomposed(bench, scenarios, 1, "downside(totalCost, 18000)");
    for (int more : List.of(1500, 5000)) {
      double seconds = decomposed(bench, more, 1, MEAN).timed().seconds();
      bench.figure("  against " + scenarios, seconds / split.timed().seconds(), "times as long");
    }
  }

  private static Run decomposed(Bench bench, int scenarios, int network, String aim)
      throws Exception {
    Run run = solve(bench, "Benders", scenarios, network, aim, List.of());
    bench.check(run.timed().value().output().contains("Benders"), "it was not decomposed");
    bench.check(run.gap() <= GAP, "a gap of " + run.gap());
    return run;
  }

  private static void compare(Bench bench, int scenarios, Run split, double cap) throws Exception {
    List<String> flags = List.of("--set", "decomposition=off", "--time-limit", "" + Math.ceil(cap));
    Run whole = solve(bench, "One program", scenarios, 1, MEAN, flags);
    bench.check(whole.admits(split) && split.admits(whole), "one's plan beats the other's bound");
    bench.figure(
        whole.gap() <= GAP ? "  Benders is" : "  it was cut off, so Benders is more than",
        whole.timed().seconds() / split.timed().seconds(),
        "times as fast");
  }

  private static Run solve(
      Bench bench, String how, int scenarios, int network, String aim, List<String> flags)
      throws Exception {
    Path model = write(bench, scenarios, network, aim);
    try {
      List<String> words =
          new ArrayList<>(List.of("solve", model.toString(), "--set", "gap=" + GAP));
      words.addAll(flags);
      String label =
          "%s, network %d, %d scenarios, %s"
              .formatted(how, network, scenarios, aim.split("\\(", 2)[0]);
      Run run = read(bench.time(label, 1, () -> Footprint.of(words)));
      bench.figure("  processor time", run.timed().value().processorSeconds(), "s");
      bench.figure("  peak resident memory", run.timed().value().megabytes(), "MB");
      bench.figure("  best plan", run.cost(), "");
      bench.figure("  gap", 100 * run.gap(), "%");
      return run;
    } finally {
      Files.delete(model);
    }
  }

  private static Path write(Bench bench, int scenarios, int network, String aim)
      throws IOException {
    String text =
        bench.quick()
            ? Networks.facilities(8, 30, scenarios, network)
            : Networks.facilities(30, 100, scenarios, network);
    return Files.writeString(
        Files.createTempFile("facilities", ".goal"), text + "minimize cost: " + aim + "\n");
  }

  private static Run read(Bench.Timed<Footprint> timed) {
    String output = timed.value().output();
    Matcher cost = COST.matcher(output);
    Matcher left = LEFT.matcher(output);
    if (!cost.find()) {
      return new Run(timed, Double.POSITIVE_INFINITY, 1);
    }
    double unstated = output.contains("The time limit was reached") ? 1 : 0;
    return new Run(timed, number(cost), left.find() ? number(left) / 100 : unstated);
  }

  private static double number(Matcher found) {
    return Double.parseDouble(Objects.requireNonNull(found.group(1)).replace(",", ""));
  }
}
