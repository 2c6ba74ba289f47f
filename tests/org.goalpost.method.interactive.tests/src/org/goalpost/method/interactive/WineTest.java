package org.goalpost.method.interactive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Problem;
import org.goalpost.engine.ModelFile;
import org.goalpost.testing.InstalledSolvers;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Azaron's (2010) supply chain: integers and a variance. The values are from enumerating designs.
 */
class WineTest {
  private static final Problem WINE = ModelFile.open(Repository.example("wine.goal")).compile();
  private static final double LEAST_RISK = 4467.29;

  @Test
  void swtReachesThePublishedPointByLimits() {
    Talk talk = new Talk(WINE, "swt").say("limit spread to 748031500").say("confirm");
    assertPlan(talk, 2_143_677.41, 748_031_500);
  }

  @Test
  void swtReachesThePublishedPointByScores() {
    Talk talk = new Talk(WINE, "swt");
    for (int step = 0;
        step < 6 && !talk.stage.findings().notes().get(0).contains("Confirm");
        step++) {
      double[] now = talk.values();
      talk.say(
          "score spread "
              + (now[1] - 748_031_500) / 3.2e10
              + ", risk "
              + (now[2] - 4467.294) / 2e4);
    }
    assertEquals(748_031_500, talk.values()[1], 1e4);
    assertEquals(2_143_677.41, talk.values()[0], 0.5);
  }

  @Test
  void swtRatesAgreeWithFiniteDifferences() {
    assertRates("");
  }

  /** Risk is kept at its ideal, so many plans tie at distance 0 from this reference point. */
  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void nimbusSpendsWhatItMayOnLessSpread() {
    Talk talk = new Talk(WINE, "nimbus");
    talk.say("classify spread improve to 1e9, cost relax to 2150000");
    assertEquals(2_150_000, talk.values()[0], 0.01);
    assertTrue(talk.values()[1] < 748_031_500, "that much spread costs only 2,143,677.41");
    assertTrue(talk.stage.findings().candidates().stream().allMatch(Candidate::isProved));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource(InstalledSolvers.MIXED)
  void onEverySolver(String solver) {
    assertRates(solver);
    Talk stem = new Talk(WINE, "stem", solver, Map.of("weights", "classic"));
    assertPlan(stem.say("relax spread to 1e9"), 2_132_615.31, 1e9);
    Talk nimbus = new Talk(WINE, "nimbus", solver, Map.of());
    nimbus.say("classify spread improve, cost free, risk free, new solutions 1");
    assertPlan(nimbus.say("classify cost improve, spread relax to 1e9"), 2_132_615.31, 1e9);
  }

  /** The first two bounds bind with three plants open, and the last with two. */
  private static void assertRates(String solver) {
    Talk talk = new Talk(WINE, "swt", solver, Map.of());
    for (double[] limits : new double[][] {{1e9, 2e4}, {5e9, 2e4}, {3.095e11, 1.2e5}}) {
      talk.say("limit spread to " + limits[0] + ", risk to " + limits[1]);
      double step = Math.min(5e7, 1e-3 * limits[0]);
      double slope =
          (leastCost(talk, limits[0] - step, limits[1])
                  - leastCost(talk, limits[0] + step, limits[1]))
              / (2 * step);
      assertEquals("multiplier", talk.tradeOff(0).get(2));
      assertEquals(slope, (Double) talk.tradeOff(0).get(1), 2e-3 * slope);
    }
  }

  private static double leastCost(Talk talk, double spread, double risk) {
    List<Constraint> limits =
        List.of(
            Constraint.atMost("spread", WINE.objectives().get(1).loss(), spread),
            Constraint.atMost("risk", WINE.objectives().get(2).loss(), risk));
    Subproblem cost = Subproblem.minimizing(WINE.objectives().get(0).loss());
    return talk.run.optimizer().minimize(cost.subjectTo(limits)).value();
  }

  private static void assertPlan(Talk talk, double cost, double spread) {
    assertEquals(cost, talk.values()[0], 0.01);
    assertTrue(
        talk.values()[1] <= spread && talk.values()[1] > spread * (1 - 1e-7),
        () -> "" + talk.values()[1]);
    assertEquals(LEAST_RISK, talk.values()[2], 0.01);
    assertTrue(talk.stage.findings().candidates().stream().allMatch(Candidate::isProved));
  }
}
