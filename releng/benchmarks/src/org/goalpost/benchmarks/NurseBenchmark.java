package org.goalpost.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.result.Result;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;
import org.goalpost.engine.Formats;
import org.goalpost.engine.ModelFile;
import org.goalpost.testing.SharedData;

/**
 * Curtois and Qu's instances against the best known penalties, each for a span of processor time.
 * The whole table takes most of an hour, so it runs only with {@code GOALPOST_NRP=all}; a list such
 * as {@code 1,3,8} picks instances, and {@code GOALPOST_NRP_SECONDS} sets the time for each.
 */
final class NurseBenchmark implements Benchmark {
  /** The best known penalties of instances 1 to 24, after schedulingbenchmarks.org. */
  private static final List<Integer> BEST =
      List.of(
          607, 828, 1001, 1716, 1143, 1950, 1056, 1300, 439, 4631, 3443, 4040, 1348, 1278, 3829,
          3225, 5746, 4459, 3149, 4769, 21133, 30241, 17428, 42463);

  @Override
  public void run(Bench bench) throws Exception {
    String chosen = System.getenv().getOrDefault("GOALPOST_NRP", bench.quick() ? "1" : "1,3,4,6,7");
    boolean all = chosen.equals("all");
    double seconds =
        Double.parseDouble(
            System.getenv().getOrDefault("GOALPOST_NRP_SECONDS", all ? "120" : "20"));
    for (int number = 1; number <= BEST.size(); number++) {
      Path file = SharedData.folder().resolve("nurse/Instance" + number + ".txt");
      if (Files.exists(file) && (all || List.of(chosen.split(",", -1)).contains("" + number))) {
        measure(bench, file, number, seconds);
      }
    }
  }

  private static void measure(Bench bench, Path file, int number, double seconds) throws Exception {
    Path model = Files.createTempFile("instance", ".goal");
    Problem problem;
    try {
      Formats.importFile(file, "nrp", model, warning -> {});
      problem = ModelFile.open(model).compile();
    } finally {
      Files.delete(model);
    }
    double start = WardBenchmark.processorSeconds();
    Result result = solve(problem, start + seconds);
    String label =
        "instance %d, %s after %.0f s"
            .formatted(
                number,
                result.status() == Status.OPTIMAL ? "proved" : "stopped",
                WardBenchmark.processorSeconds() - start);
    if (result.solutions().isEmpty()) {
      bench.figure(label, 0, "rosters");
      return;
    }
    bench.check(result.warnings().isEmpty(), result.warnings().toString());
    double penalty = Objects.requireNonNull(result.solutions().get(0).objectives().get("penalty"));
    int best = BEST.get(number - 1);
    bench.check(result.status() != Status.OPTIMAL || penalty <= best, label);
    bench.figure(
        "%s: %.0f against %d".formatted(label, penalty, best),
        100 * (penalty / best - 1),
        "% above");
  }

  private static Result solve(Problem problem, double until) {
    AtomicBoolean spent = new AtomicBoolean();
    ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    var ticks =
        clock.scheduleWithFixedDelay(
            () -> spent.set(WardBenchmark.processorSeconds() > until),
            0,
            200,
            TimeUnit.MILLISECONDS);
    try {
      return ActiveRun.solve(
          problem,
          "lexicographic",
          new RunSettings("", Map.of(), Limits.NONE, spent::get),
          RunListener.NONE);
    } finally {
      ticks.cancel(false);
      clock.shutdown();
    }
  }
}
