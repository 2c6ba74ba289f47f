package org.goalpost.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.core.interactive.Reply;
import org.goalpost.core.interactive.Stage;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.dose.Implant;
import org.goalpost.dose.Setup;
import org.goalpost.dose.Vector;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.method.interactive.session.Dialogues;
import org.goalpost.testing.Repository;

/**
 * A NIMBUS classification with four subproblems, at the size of the cervix example and with 144
 * dwells and 5,000 points; and a dose grid against a plain loop over the TG-43 formula.
 */
final class TreatmentBenchmark implements Benchmark {
  @Override
  public void run(Bench bench) throws Exception {
    Problem needles = ParsedModel.of(ModelText.of(needles(bench.quick() ? 50 : 1000))).compile();
    classify(
        bench,
        "17 dwells, 508 points",
        ParsedModel.of(ModelText.read(Repository.example("cervix.goal"))).compile(),
        "covered improve to 0.7, tissue free, bladder relax by 20%, rectum relax by 20%, hotSpot free");
    classify(
        bench,
        bench.quick() ? "144 dwells, 250 points" : "144 dwells, 5,000 points",
        needles,
        "covered improve to 0.95, urethra relax by 30%, rectum relax by 30%");
    grid(bench, ((Setup.Holder) needles.reporter()).setup().implant());
  }

  private static void classify(Bench bench, String size, Problem problem, String wishes)
      throws Exception {
    var run = new ActiveRun(problem, RunSettings.of("", Map.of()), RunListener.NONE);
    Stage start =
        bench.time(size + ": start", 1, () -> Dialogues.named("nimbus").get().start(run)).value();
    Reply reply = Reply.parse("classify " + wishes, start.questions());
    double before = processorSeconds();
    var step =
        bench.time(
            size + ": classification, with doses",
            1,
            () -> run.result("nimbus", start.next(run, reply).findings()));
    bench.figure("  its processor time", processorSeconds() - before, "s");
    bench.check(step.value().solutions().size() > 1, "a new plan");
    for (var plan : step.value().solutions()) {
      bench.check(plan.proved() || plan.gap().isPresent(), "a gap for " + plan.label());
      String covered = String.format(Locale.ROOT, "%.3f", plan.objectives().get("covered"));
      bench.figure(
          "  gap of " + plan.label() + ", coverage " + covered, 100 * plan.gap().orElse(0), "%");
    }
  }

  private static double processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  private static void grid(Bench bench, Implant implant) throws Exception {
    int side = bench.quick() ? 12 : 50;
    List<Vector> grid = new ArrayList<>();
    for (int i = 0; i < side * side * side; i++) {
      Vector cell = new Vector(i % side, i / side % side, Math.floorDiv(i, side * side));
      grid.add(cell.times(80.0 / side).minus(new Vector(40, 40, 40)));
    }
    double[] times = new double[implant.dwells().size()];
    Arrays.fill(times, 4);
    var fast = bench.time("dose grid", 3, () -> implant.doses(grid, times));
    var plain =
        bench.time(
            "a plain loop on one thread",
            3,
            () -> grid.stream().mapToDouble(place -> implant.dose(place, times)).toArray());
    bench.speedUp(fast, plain);
    bench.check(
        IntStream.range(0, grid.size())
            .allMatch(i -> Math.abs(fast.value()[i] / plain.value()[i] - 1) < 1e-3),
        "the same doses within 0.1%");
  }

  /** Sixteen needles of nine dwells in a gland of 50 cm³, with five times so many samples. */
  private static String needles(int samples) {
    StringBuilder text =
        new StringBuilder(
            """
            treatment Needles
            source "GammaMed Plus" { strength 40700 U }
            prescription 16 Gy
            times 0 s to 100 s
            target Gland in mm { ellipsoid (0, 0, 0) radii (25, 20, 24), samples 3 * n }
            organ Urethra in mm { cylinder (0, -3, -28) to (0, 1, 28) radius 3, samples n }
            organ Rectum in mm { cylinder (0, 31, -30) to (0, 30, 30) radius 7, samples n }
            maximize covered: coverage(Gland)
            minimize urethra: hottest(Urethra, 0.1)
            minimize rectum: hottest(Rectum, 0.1)
            """);
    text.append("param n = " + samples + "\n");
    for (int needle = 0; needle < 16; needle++) {
      double turn = needle < 11 ? 2 * Math.PI * needle / 11 : 2 * Math.PI * (needle + 0.3) / 5;
      double ring = needle < 11 ? 0.8 : 0.45;
      String across = 25 * ring * Math.sin(turn) + ", " + 20 * ring * Math.cos(turn);
      text.append(
          IntStream.range(0, 9)
              .mapToObj(k -> "dwell (" + across + ", " + (20 - 5 * k) + ")")
              .collect(Collectors.joining(", ", "channel N" + needle + " in mm { ", " }\n")));
    }
    return text.toString();
  }
}
