package org.goalpost.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;

/**
 * Compiles a multi-period transport model of a million nonzeros, against {@code glpsol --check} on
 * the same model in MathProg. Each run is a fresh process with a heap of 1 GB. The time to start
 * Java and load the language, which is the same for any model, is shown apart.
 */
final class CompileBenchmark implements Benchmark {
  private static final String GOAL =
      """
      model Transport
      set I = 1..%d
      set J = 1..100
      set T = 1..%d
      param rate[i in I, j in J] = 1 + mod(7 * i + 13 * j, 19)
      var x[I, J, T] >= 0
      constraint supply[i in I, t in T]: sum(x[i, j, t] for j in J) <= 200 + mod(i * t, 50)
      constraint demand[j in J, t in T]: sum(x[i, j, t] for i in I) >= 50 + mod(j + t, 40)
      constraint road[i in I, j in J]: sum((1 + mod(t, 3)) * x[i, j, t] for t in T) <= 90 * rate[i, j]
      minimize cost: sum(rate[i, j] * x[i, j, t] for i in I, j in J, t in T)
      """;

  private static final String MATHPROG =
      """
      set I := 1..%d;
      set J := 1..100;
      set T := 1..%d;
      param rate{i in I, j in J} := 1 + (7 * i + 13 * j) mod 19;
      var x{I, J, T} >= 0;
      s.t. supply{i in I, t in T}: sum{j in J} x[i, j, t] <= 200 + (i * t) mod 50;
      s.t. demand{j in J, t in T}: sum{i in I} x[i, j, t] >= 50 + (j + t) mod 40;
      s.t. road{i in I, j in J}: sum{t in T} (1 + t mod 3) * x[i, j, t] <= 90 * rate[i, j];
      minimize cost: sum{i in I, j in J, t in T} rate[i, j] * x[i, j, t];
      end;
      """;

  private static final int PERIODS = 25;

  @Override
  public void run(Bench bench) throws Exception {
    int plants = bench.quick() ? 2 : 100;
    var whole = bench.time("Goalpost, whole process", 3, () -> goalpost(plants));
    bench.check(figure(whole.value(), "nonzeros") == nonzeros(plants), whole.value());
    var ours = new Bench.Timed<>("parsing and compiling", figure(whole.value(), "ms") / 1e3, "");
    bench.figure(
        String.format(Locale.ROOT, "of that, %s %,d nonzeros", ours.label(), nonzeros(plants)),
        ours.seconds(),
        "s");
    bench.figure("heap in use at the end", figure(whole.value(), "MB"), "MB");
    String large = goalpost(10 * plants);
    bench.check(figure(large, "nonzeros") == nonzeros(10 * plants), large);
    bench.figure(
        "time for ten times the size", figure(large, "ms") / 1e3 / ours.seconds(), "times");
    Path model = Files.createTempFile("transport", ".mod");
    try {
      Files.writeString(model, MATHPROG.formatted(plants, PERIODS));
      var peer =
          bench.time(
              "glpsol --check",
              3,
              () -> output(List.of("glpsol", "--check", "-m", model.toString())));
      bench.check(
          peer.value().matches("(?s).*\\(matrix\\) *= *" + nonzeros(plants) + "\\b.*"),
          peer.value());
      bench.speedUp(ours, peer);
      bench.speedUp(whole, peer);
    } catch (IOException e) {
      bench.figure("glpsol is not installed, so it was run", 0, "times");
    } finally {
      Files.delete(model);
    }
  }

  private static long nonzeros(int plants) {
    return 4L * plants * 100 * PERIODS;
  }

  private static double figure(String output, String unit) {
    return Pattern.compile("(\\d+) " + unit)
        .matcher(output)
        .results()
        .mapToDouble(m -> Double.parseDouble(m.group(1)))
        .sum();
  }

  private static String goalpost(int plants) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    return output(
        List.of(
            java, "-Xmx1g", "-XX:+UseSerialGC", "-cp", classes, Once.class.getName(), "" + plants));
  }

  private static String output(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return output;
  }

  /** One compilation in a process of its own. */
  static final class Once {
    private Once() {}

    public static void main(String[] arguments) {
      String text = GOAL.formatted(Integer.parseInt(arguments[0]), PERIODS);
      ParsedModel.of(ModelText.of("model Empty")).compile();
      long start = System.nanoTime();
      Problem problem = ParsedModel.of(ModelText.of(text)).compile();
      long millis = (System.nanoTime() - start) / 1_000_000;
      long terms = ((Linear) problem.objectives().get(0).expression()).size();
      terms +=
          problem.constraints().stream().mapToLong(row -> ((Linear) row.expression()).size()).sum();
      long used = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
      System.out.println(terms + " nonzeros, " + (used >> 20) + " MB, " + millis + " ms");
    }
  }
}
