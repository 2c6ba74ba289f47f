package org.goalpost.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.SolverMonitor;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;

/**
 * DEA of 5,000 units with three inputs and three outputs, slacks included. The baseline is one
 * program over all units for each unit, without slacks, straight on GLPK and on HiGHS. It is timed
 * on every 25th unit, and multiplied up.
 */
final class DeaBenchmark implements Benchmark {
  private static final int INPUTS = 3;
  private static final int CRITERIA = 6;

  @Override
  public void run(Bench bench) throws Exception {
    int stride = 25;
    double[][] data = units(bench.quick() ? 200 : 5000);
    Problem problem = choice(data);
    for (String returns : List.of("constant", "variable")) {
      RunSettings settings = RunSettings.of("", Map.of("returns", returns));
      var ours =
          bench.time(
              "dea, " + returns + " returns",
              3,
              () -> ActiveRun.solve(problem, "dea", settings, RunListener.NONE));
      Map<Object, Double> scores = new HashMap<>();
      ours.value()
          .solutions()
          .get(0)
          .tables()
          .get("ranking")
          .rows()
          .forEach(row -> scores.put(row.get(0), (Double) row.get(1)));
      List<Program> sample = new ArrayList<>();
      for (int unit = 0; unit < data.length; unit += stride) {
        sample.add(full(data, unit, returns.equals("variable")));
      }
      for (String id : List.of("glpk", "highs")) {
        var solver = Extensions.solvers().named(id).get();
        if (solver.obstacle().isPresent()) {
          continue;
        }
        solver.solve(sample.get(0), Limits.NONE, SolverMonitor.NONE);
        var theirs =
            bench.time(
                sample.size() + " full programs on " + id,
                1,
                () ->
                    sample.stream()
                        .map(
                            p ->
                                solver.solve(p, Limits.NONE, SolverMonitor.NONE)
                                    .values()[data.length])
                        .toList());
        for (int k = 0; k < sample.size(); k++) {
          bench.check(
              Math.abs(theirs.value().get(k) - scores.get("u" + k * stride)) < 1e-6,
              "unit " + k * stride);
        }
        bench.speedUp(
            ours, new Bench.Timed<>("one for each unit on " + id, theirs.seconds() * stride, ""));
      }
    }
  }

  /** Outputs share a Cobb-Douglas product of the inputs, less a half-normal waste. */
  private static double[][] units(int count) {
    Random random = new Random(1);
    double[][] data = new double[count][CRITERIA];
    for (double[] unit : data) {
      Arrays.setAll(unit, k -> 10 + 90 * random.nextDouble());
      double product =
          Math.pow(unit[0] * unit[1] * unit[2], 0.3)
              * Math.exp(-0.3 * Math.abs(random.nextGaussian()));
      double length = Math.hypot(unit[3], Math.hypot(unit[4], unit[5]));
      Arrays.setAll(unit, k -> k < INPUTS ? unit[k] : unit[k] * product / length);
    }
    return data;
  }

  private static Problem choice(double[][] data) {
    StringBuilder text = new StringBuilder("choice Units\ninput a, b, c\noutput x, y, z\n");
    for (int i = 0; i < data.length; i++) {
      String cells = " { a %s, b %s, c %s, x %s, y %s, z %s }%n";
      text.append(
          "alternative u"
              + i
              + String.format(Locale.ROOT, cells, Arrays.stream(data[i]).boxed().toArray()));
    }
    return ParsedModel.of(ModelText.of(text.toString())).compile();
  }

  private static Program full(double[][] data, int unit, boolean variableReturns) {
    double none = Double.POSITIVE_INFINITY;
    List<Program.Row> rows = new ArrayList<>();
    for (int k = 0; k < CRITERIA; k++) {
      Linear.Builder row = new Linear.Builder();
      for (int i = 0; i < data.length; i++) {
        row.add(i, data[i][k]);
      }
      rows.add(
          k < INPUTS
              ? new Program.Row(row.add(data.length, -data[unit][k]).build(), -none, 0)
              : new Program.Row(row.build(), data[unit][k], none));
    }
    if (variableReturns) {
      rows.add(
          new Program.Row(Linear.dense(Arrays.stream(data).mapToDouble(u -> 1).toArray()), 1, 1));
    }
    var columns = Collections.nCopies(data.length + 1, new Program.Column(0, none, false));
    return new Program(columns, rows, Linear.of(data.length));
  }
}
