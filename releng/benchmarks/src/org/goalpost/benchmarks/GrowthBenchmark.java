package org.goalpost.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Problem;
import org.goalpost.engine.ModelFile;

/**
 * Reads and compiles each kind of input at one size and at ten times that, and gives the ratio of
 * the reading thread's processor time. Near 10 the cost is linear; a quadratic step shows as 100.
 */
final class GrowthBenchmark implements Benchmark {
  /** The model of a size, and the table {@code data.csv} that it may name. */
  private record Input(
      String label, String file, int size, IntFunction<String> model, IntFunction<String> table) {
    Input(String label, String file, int size, IntFunction<String> model) {
      this(label, file, size, model, n -> "");
    }
  }

  private static final List<Input> INPUTS =
      List.of(
          new Input(
              "pairs of statements",
              "m.goal",
              2000,
              n ->
                  "model M\nvar x0 >= 0\nminimize m: x0\n"
                      + lines(n, "var x%1$d >= 0\nconstraint c%1$d: x%1$d + x0 >= %1$d")),
          new Input(
              "rows of a table",
              "m.goal",
              20_000,
              n ->
                  "model M\nset S from \"data.csv\"\nparam rent[S] from \"data.csv\"\nvar x[S] >= 1\n"
                      + "minimize m: sum(rent[s] * x[s] for s in S)\n",
              n -> "site,rent\n" + lines(n, "s%1$d,%1$d.5")),
          new Input(
              "plants, each with a customer",
              "m.goal",
              1000,
              n ->
                  "supply chain M\nsupplier S { cost 1 }\nminimize cost: mean(totalCost)\n"
                      + lines(
                          n,
                          "plant P%1$d { investment 9, capacity 5 }\ncustomer C%1$d { demand 3 }\n"
                              + "link S -> P%1$d\nlink P%1$d -> C%1$d")),
          new Input(
              "scenarios",
              "m.goal",
              5000,
              n ->
                  "model M\nscenarios year from \"data.csv\"\nvar x per scenario >= 1\nminimize m: cvar(x, 0.9)\n",
              n -> "year\n" + lines(n, "y%d")),
          new Input(
              "nurses",
              "m.goal",
              40,
              n ->
                  "roster M\ndays 28\nshift Day\nshift Night { rest 1 day after }\ncover Day: at least 1\n"
                      + "rule: at most 4 shifts in a row\nrule even: exactly 15 shifts priority 1\n"
                      + lines(n, "nurse N%d")),
          new Input(
              "alternatives",
              "m.goal",
              1000,
              n ->
                  "choice M\ncriterion price { less is better }\ncriterion load\n"
                      + lines(n, "alternative A%1$d { price %1$d, load 1%1$d }")),
          new Input(
              "periods of returns",
              "m.goal",
              2000,
              n -> "portfolio M\nreturns \"data.csv\"\nminimize tail: cvar(loss, 0.95)\n",
              n -> "period,A,B,C\n" + lines(n, "%1$d,0.00%1$d,-0.001%1$d,0.002")),
          new Input(
              "rows of an LP file",
              "m.lp",
              20_000,
              n ->
                  "Minimize\n m: y\nSubject To\n"
                      + lines(n, " c%1$d: x%1$d + y >= %1$d")
                      + "End\n"),
          new Input(
              "rows of an MPS file",
              "m.mps",
              20_000,
              n ->
                  "NAME M\nROWS\n N m\n"
                      + lines(n, " G c%d")
                      + "COLUMNS\n"
                      + lines(n, " x%1$d m 1 c%1$d 2")
                      + "RHS\n"
                      + lines(n, " rhs c%d 3")
                      + "ENDATA\n"));

  @Override
  public void run(Bench bench) throws IOException {
    Path folder = Files.createTempDirectory("growth");
    try {
      for (Input input : INPUTS) {
        int size = bench.quick() ? input.size() / 20 : input.size();
        // The large one comes first, so that neither is timed before its code is compiled.
        double large = seconds(bench, input, 10 * size, folder);
        double small = seconds(bench, input, size, folder);
        String label =
            String.format(
                Locale.ROOT, "%,d %s in %.2f s; against a tenth", 10 * size, input.label(), large);
        bench.figure(label, large / small, "times");
      }
    } finally {
      Files.deleteIfExists(folder.resolve("data.csv"));
      for (Input input : INPUTS) {
        Files.deleteIfExists(folder.resolve(input.file()));
      }
      Files.delete(folder);
    }
  }

  private static double seconds(Bench bench, Input input, int size, Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve(input.file()), input.model().apply(size));
    Files.writeString(folder.resolve("data.csv"), input.table().apply(size));
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    // The first runs also pay for the heap to grow.
    for (int run = 0; run < (bench.quick() ? 1 : 8); run++) {
      long start = clock.getCurrentThreadCpuTime();
      Problem problem = ModelFile.open(file).compile();
      least = Math.min(least, clock.getCurrentThreadCpuTime() - start);
      bench.check(problem.variables().size() >= Math.min(size, 3), input.label());
    }
    return least / 1e9;
  }

  private static String lines(int count, String line) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> String.format(Locale.ROOT, line, i) + "\n")
        .collect(Collectors.joining());
  }
}
