package org.goalpost.domain.treatment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Reporter;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Treatments drawn by chance, against a solver that gets the same rows without any search. */
class SearchTest {
  private static final List<String> COUNTED_AIMS =
      List.of(
          "maximize aim: coverage(T)",
          "maximize aim: coverage(T) - 0.5 * overdosed(T, 14)",
          "maximize aim: coverage(T) - 0.1 * hottest(O, 0.3)",
          "maximize aim: min(coverage(T), 1.3 - 0.2 * meanDose(O))",
          "minimize aim: totalTime\nconstraint enough: coverage(T) >= 0.7",
          "minimize aim: hottest(O, 0.2)\nconstraint enough: coverage(T) >= 0.85",
          "minimize aim: overdosed(O, 3)\nconstraint enough: coldest(T, 0.5) >= 4");

  private static final List<String> CONVEX_AIMS =
      List.of(
          "maximize aim: coldest(T, 0.1)",
          "maximize aim: leastDose(T) - 0.1 * roughness",
          "minimize aim: hottest(O, 0.1)\nconstraint enough: coldest(T, 0.2) >= 4",
          "minimize aim: max(hottest(T, 0.3) / 4, largestDose(O))\nconstraint all: totalTime == 40",
          "minimize aim: hottest(T, 0.05) + hottest(O, 0.5) - 3 * coldest(T, 0.4)");

  /** Each is followed by a limit between its two numbers. */
  private record Rule(String text, double least, double most) {}

  private static final List<Rule> RULES =
      List.of(
          new Rule("hottest(O, 0.25) <=", 2, 7),
          new Rule("largestDose(O) <=", 3, 9),
          new Rule("largestDose(T) <=", 20, 80),
          new Rule("meanDose(O) <=", 1.5, 5),
          new Rule("roughness <=", 0, 4),
          new Rule("largestStep <=", 0, 6),
          new Rule("coldest(T, 0.3) >=", 1, 5),
          new Rule("time[A, 1] ==", 2, 9));

  static LongStream seeds() {
    return LongStream.range(0, 14);
  }

  static LongStream moreSeeds() {
    return LongStream.range(14, 150);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void countsAreProvedAndAgree(long seed) {
    var random = new SplittableRandom(seed);
    String aim = COUNTED_AIMS.get((int) seed % COUNTED_AIMS.size());
    assertAgrees(treatment(random, random.nextInt(2, 7), random.nextInt(8, 21), aim));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void denseProgramsAgree(long seed) {
    var random = new SplittableRandom(seed);
    String aim = CONVEX_AIMS.get((int) seed % CONVEX_AIMS.size());
    assertAgrees(treatment(random, random.nextInt(40, 50), 500, aim));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("moreSeeds")
  void manyMoreAgree(long seed) {
    countsAreProvedAndAgree(seed);
    denseProgramsAgree(seed);
  }

  private static void assertAgrees(String text) {
    Problem problem = Plans.compile(text);
    Outcome plain = Plans.best(problem.toBuilder().reporter(Reporter.NONE).build(), "");
    Outcome searched = Plans.best(problem, "");
    assertTrue(plain.isOptimal() || plain.status() == Status.INFEASIBLE, text);
    assertEquals(plain.status(), searched.status(), text);
    assertEquals(plain.value(), searched.value(), plain.hasPoint() ? 1e-5 : 0, text);
  }

  private static String treatment(SplittableRandom random, int dwells, int samples, String aim) {
    String positions =
        IntStream.range(0, dwells)
            .mapToObj(
                k ->
                    "dwell (%s, %s, %s)"
                        .formatted(
                            random.nextDouble(-8, 8),
                            random.nextDouble(-7, 7),
                            28.0 * k / (dwells - 1) - 14))
            .collect(Collectors.joining(", "));
    StringBuilder text =
        new StringBuilder(
            """
            treatment Drawn
            source "GammaMed Plus" { strength 40700 U }
            prescription 7 Gy
            times %s s to 60 s
            channel A in mm { %s }
            target T in mm { ellipsoid (1, 0, 0) radii (12, 10, 20), samples %d }
            organ O in mm { cylinder (0, 18, -20) to (3, 16, 20) radius 5, samples %d }
            constraint budget: totalTime <= %d
            %s
            """
                .formatted(
                    random.nextInt(4) == 0 ? 0.25 : 0,
                    positions,
                    samples,
                    samples,
                    random.nextInt(45, 130),
                    aim));
    for (int k = random.nextInt(4); k > 0; k--) {
      Rule rule = RULES.get(random.nextInt(RULES.size()));
      text.append(
          "constraint r%d: %s %s\n"
              .formatted(k, rule.text, random.nextDouble(rule.least, rule.most)));
    }
    return text.toString();
  }
}
