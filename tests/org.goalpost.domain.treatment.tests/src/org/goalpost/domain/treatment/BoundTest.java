package org.goalpost.domain.treatment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;
import org.goalpost.dose.Setup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every bound and proof of the search, wherever it is cut short, against brute force. With a few
 * dwells, a best plan lies where as many doses, times or rules are exactly on their limits.
 */
class BoundTest {
  private static final double CLOSE = 1e-9;

  private enum Aim {
    COVER("maximize aim: coverage(T)"),
    SPARE("maximize aim: coverage(T) - 0.08 * meanDose(O)"),
    EVEN("maximize aim: coverage(T) - 0.7 * overdosed(T, 12)"),
    BRIEF("minimize aim: totalTime / scale / 100\nconstraint enough: coverage(T) >= 0.55");

    private final String text;

    Aim(String text) {
      this.text = text;
    }
  }

  /** Its times are those of a usual source, multiplied by the scale. */
  private record Case(
      Aim aim,
      int dwells,
      String shapes,
      double scale,
      double least,
      double most,
      double budget,
      double tolerated) {
    String text() {
      return """
          treatment Drawn
          param scale = %s
          source "GammaMed Plus" { strength 40700 / scale U }
          prescription 7 Gy
          times %s s to %s s
          %s
          organ O in mm { points (0, 16, -8) (3, 15, 0) (0, 16, 8) }
          constraint budget: totalTime <= %s
          constraint spare: largestDose(O) <= %s
          %s
          """
          .formatted(scale, least, most, shapes, budget, tolerated, aim.text);
    }

    double bruteForce(double[][] target, double[][] organ) {
      Corners corners = new Corners(dwells);
      for (int j = 0; j < dwells; j++) {
        double[] one = new double[dwells];
        one[j] = 1;
        corners.add(one, least);
        corners.add(one, most);
      }
      corners.add(IntStream.range(0, dwells).mapToDouble(j -> 1).toArray(), budget);
      Arrays.stream(organ).forEach(rates -> corners.add(rates, tolerated));
      Arrays.stream(target).forEach(rates -> corners.add(rates, 7));
      if (aim == Aim.EVEN) {
        Arrays.stream(target).forEach(rates -> corners.add(rates, 12));
      }
      return corners.least(times -> loss(target, organ, times));
    }

    /** Infinite for a plan that breaks a rule. */
    double loss(double[][] target, double[][] organ, double[] times) {
      double total = 0;
      for (double time : times) {
        total += time;
        if (time < least - CLOSE * scale || time > most + CLOSE * scale) {
          return Double.POSITIVE_INFINITY;
        }
      }
      if (total > budget * (1 + CLOSE) || share(organ, times, tolerated * (1 + CLOSE)) > 0) {
        return Double.POSITIVE_INFINITY;
      }
      double covered = share(target, times, 7 * (1 - CLOSE));
      return switch (aim) {
        case COVER -> -covered;
        case SPARE ->
            0.08 * Arrays.stream(organ).mapToDouble(r -> dose(r, times)).sum() / 3 - covered;
        case EVEN -> 0.7 * share(target, times, 12 * (1 + CLOSE)) - covered;
        case BRIEF -> covered >= 0.55 ? total / scale / 100 : Double.POSITIVE_INFINITY;
      };
    }
  }

  static LongStream seeds() {
    return LongStream.range(0, 16);
  }

  static LongStream moreSeeds() {
    return LongStream.range(16, Long.getLong("goalpost.fuzz", 120));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noBoundPassesTheOptimumAndAProofReachesIt(long seed) {
    Case drawn = draw(seed);
    Problem problem = Plans.compile(drawn.text());
    var whole = (TreatmentReporter) problem.reporter();
    double[][] target = rates(whole.setup(), "T");
    double[][] organ = rates(whole.setup(), "O");
    double best = drawn.bruteForce(target, organ);
    List<Outcome> outcomes = new ArrayList<>();
    for (double work : List.of(100.0, 0.03, 0.008, 0.002, 0.0)) {
      var cut =
          new TreatmentReporter(
              whole.setup(), whole.doses(), whole.thresholds(), OptionalDouble.of(work));
      outcomes.add(Plans.best(problem.toBuilder().reporter(cut).build(), ""));
    }
    Status proved = Double.isFinite(best) ? Status.OPTIMAL : Status.INFEASIBLE;
    assertEquals(proved, outcomes.get(0).status(), drawn.text());
    for (Outcome found : outcomes) {
      assertEquals(Double.isInfinite(best), found.status() == Status.INFEASIBLE, drawn.text());
    }
    IntStream.of(4, 12, 100, 2000).forEach(polls -> outcomes.add(stoppedAfter(polls, problem)));
    for (Outcome found : outcomes) {
      String said = drawn.text() + "run " + outcomes.indexOf(found) + " should give " + best;
      assertTrue(found.status() != Status.INFEASIBLE || Double.isInfinite(best), said);
      if (found.hasPoint()) {
        double[] times = whole.doses().times(found.point());
        assertEquals(drawn.loss(target, organ, times), found.value(), 1e-8, said);
        assertTrue(found.bound() <= best + 1e-6, said + ", bound " + found.bound());
        assertTrue(!found.isOptimal() || found.value() <= best + 1e-6, said);
      }
    }
    assertTrue(outcomes.stream().limit(5).noneMatch(found -> found.status() == Status.STOPPED));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("moreSeeds")
  void manyMoreHold(long seed) {
    noBoundPassesTheOptimumAndAProofReachesIt(seed);
  }

  private static Outcome stoppedAfter(int polls, Problem problem) {
    var left = new AtomicInteger(polls);
    var settings = new RunSettings("", Map.of(), Limits.NONE, () -> left.decrementAndGet() < 0);
    return new ActiveRun(problem, settings, RunListener.NONE)
        .optimizer()
        .minimize(Subproblem.minimizing(problem.objectives().get(0).loss()));
  }

  private static Case draw(long seed) {
    var random = new SplittableRandom(seed);
    Aim aim = Aim.values()[(int) (seed % Aim.values().length)];
    int dwells = random.nextInt(2, aim == Aim.EVEN ? 4 : 5);
    int samples = random.nextInt(42, dwells == 4 ? 50 : 70);
    double scale = Math.pow(10, random.nextInt(-2, 3));
    return new Case(
        aim,
        dwells,
        random.nextInt(3) == 0 ? tied(random, dwells, samples) : loose(random, dwells, samples),
        scale,
        scale * (random.nextInt(4) == 0 ? 1 : 0),
        scale * (random.nextBoolean() ? 25 : 3000),
        scale * random.nextInt(15, 90),
        random.nextDouble(1.5, 8));
  }

  private static String loose(SplittableRandom random, int dwells, int samples) {
    return IntStream.range(0, dwells)
            .mapToObj(
                k ->
                    "dwell (%s, %s, %s)"
                        .formatted(random.nextDouble(-8, 8), random.nextDouble(-7, 7), 8 * k - 12))
            .collect(Collectors.joining(", ", "channel A in mm { ", " }\n"))
        + "target T in mm { ellipsoid (1, 0, 0) radii (12, 10, 20), samples %d }"
            .formatted(samples);
  }

  /** On a coarse grid, so that dwells coincide, and many samples get the same dose. */
  private static String tied(SplittableRandom random, int dwells, int samples) {
    return IntStream.range(0, dwells)
            .mapToObj(
                k -> "dwell (0, 0, %d) towards (0, 0, 1)".formatted(8 * random.nextInt(-1, 2)))
            .collect(Collectors.joining(", ", "channel A in mm { ", " }\n"))
        + IntStream.range(0, samples)
            .mapToObj(
                k ->
                    "(%d, %d, %d)"
                        .formatted(
                            6 * random.nextInt(-2, 3),
                            6 * random.nextInt(-1, 2),
                            8 * random.nextInt(-2, 3)))
            .collect(Collectors.joining(" ", "target T in mm { points ", " }"));
  }

  private static double[][] rates(Setup setup, String name) {
    return setup.structures().stream()
        .filter(structure -> structure.name().equals(name))
        .map(structure -> setup.implant().matrix(structure.coarse().places()))
        .findFirst()
        .orElseThrow();
  }

  private static double share(double[][] rates, double[] times, double level) {
    int count = 0;
    for (double[] row : rates) {
      count += dose(row, times) >= level ? 1 : 0;
    }
    return (double) count / rates.length;
  }

  private static double dose(double[] rates, double[] times) {
    double dose = 0;
    for (int j = 0; j < times.length; j++) {
      dose += rates[j] * times[j];
    }
    return dose;
  }
}
