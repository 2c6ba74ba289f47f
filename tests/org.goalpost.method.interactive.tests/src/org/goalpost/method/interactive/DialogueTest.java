package org.goalpost.method.interactive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.testing.InstalledSolvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The three dialogues on flat fronts, where each formula can be solved by hand. */
class DialogueTest {
  private static final Problem LINE = Models.line(10).build();

  @ParameterizedTest
  @MethodSource(InstalledSolvers.CONTINUOUS)
  void stemSharesOutWhatIsGiven(String solver) {
    Talk talk = new Talk(Models.triangle(), "stem", solver, Map.of());
    assertValues(talk, 4, 2, 1);
    assertValues(talk.say("relax a by 50%"), 2, 2.5, 1.25);
    talk.assertSays("0.5 more b and 0.25 more c, for 2 less a");
    assertValues(talk.say("relax b to 1.5"), 2, 1.5, 1.75);
    // Only a and b can gain now, so they have their weights back.
    assertValues(talk.say("relax c to 0.5"), 5, 2.5, 0.5);
  }

  @Test
  void classicWeightsAreRangeOverLargestValue() {
    Objective dearer = Objective.minimize("b", Linear.of(1).plus(30));
    Problem problem =
        LINE.toBuilder().objectives(List.of(LINE.objectives().get(0), dearer)).build();
    // The weights are 10 / 10 and 10 / 40, so a = (b - 30) / 4.
    assertValues(new Talk(problem, "stem", "", Map.of("weights", "classic")), 2, 38);
    assertValues(new Talk(problem, "stem"), 5, 35);
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.CONTINUOUS)
  void theFourSubproblemsReadOneClassificationDifferently(String solver) {
    Talk talk = new Talk(LINE, "nimbus", solver, Map.of());
    assertValues(talk, 5, 5);
    talk.say("classify a improve to 2, b relax to 6");
    // NIMBUS stops at b = 6. STOM: a / 2 = b / 6. Reference point: a - 2 = b - 6.
    // GUESS: (a - 10) / 8 = (b - 10) / 4. The start comes second, since the first is the proposal.
    assertArrayEquals(new double[] {4, 5, 2.5, 3, 10 / 3.0}, firstObjective(talk), 1e-3);
    assertEquals(
        List.of("", "", "b", "b", "b"),
        talk.stage.tables().get("archive").rows().stream().map(row -> row.get(4)).toList());
    talk.assertSays("Solution 3 passes your bound on b");
  }

  @Test
  void anySolutionOfTheArchiveCanBeTheNextStart() {
    Talk talk = new Talk(LINE, "nimbus").say("classify a improve, b relax by 4, new solutions 1");
    assertArrayEquals(new double[] {1, 5}, firstObjective(talk), 1e-9);
    talk.say("between from 1, to 2, count 3");
    assertArrayEquals(new double[] {3, 5, 1, 4, 2}, firstObjective(talk), 1e-9);
    assertValues(talk.say("select 3").say("classify b improve, a relax by 3"), 7, 3);
  }

  @Test
  void duplicatesAreMerged() {
    Talk talk = new Talk(LINE, "nimbus").say("classify a improve to 3, b relax to 7");
    assertEquals(
        "solution 2 (NIMBUS, STOM, reference point, GUESS)",
        talk.stage.findings().candidates().get(0).label());
    assertEquals(2, talk.solutions().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nimbus | classify a improve | no objective may get worse",
        "nimbus | classify a free, b keep | no objective is to improve",
        "nimbus | classify a improve to -1, b free | a cannot reach -1: no plan does better than 0",
        "nimbus | classify a improve to 8, b free | a is 5 now, so 8 would not improve it",
        "nimbus | classify a better, b free | a cannot be 'better'",
        "nimbus | classify z improve | 'z improve' names nothing",
        "nimbus | classify a improve, a free | a is named twice",
        "nimbus | classify a improve, b free, new solutions 5 | cannot be '5'",
        "stem | relax a to 4 | a is 5 now, so 4 would not relax it",
        "stem | relax a by 1, b by 1 | every objective is relaxed",
        "stem | relax | no objective is relaxed",
        "stem | relax a to 1e999 | a cannot be '1e999'",
        "stem | relax a to 6,5 | a cannot be '6,5'",
        "stem | classify a improve | 'classify' is not a reply here",
        "swt | score b 11 | from -10 to 10",
        "swt | limit b to -2 | b cannot reach -2"
      })
  void whatCannotBeFollowedIsExplained(String method, String reply, String cause) {
    new Talk(LINE, method).assertRefuses(reply, cause);
  }

  @Test
  void anObjectiveAtItsIdealCannotImprove() {
    Talk talk = new Talk(LINE, "nimbus").say("classify a improve, b free");
    talk.assertRefuses("classify a improve, b free", "0 is the best that any plan reaches");
    new Talk(Models.triangle(), "swt").assertRefuses("limit b to 5, c to 2", "no plan keeps all");
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.CONTINUOUS)
  void swtRatesAreTheSlopesOfTheFront(String solver) {
    Talk talk = new Talk(Models.triangle(), "swt", solver, Map.of("primary", "b"));
    assertEquals(0.5, (Double) talk.tradeOff(0).get(1), 1e-9);
    assertEquals(2, (Double) talk.tradeOff(1).get(1), 1e-9);
    talk.assertSays("0.01 less b buys 0.02 more a.");
  }

  @Test
  void swtFindsWhereLinearWorthsVanish() {
    Talk talk = new Talk(Models.triangle(), "swt");
    for (int opening = 0; opening < 4; opening++) {
      double b = talk.values()[1] - 1.5;
      double c = talk.values()[2] - 0.5;
      talk.say("score b " + (-2 * b + c / 2) + ", c " + (b / 4 - 3 * c));
    }
    assertValues(talk, 7, 1.5, 0.5);
    talk.assertSays("Confirm it");
    assertValues(talk.say("confirm"), 7, 1.5, 0.5);
    talk.assertSays("preferred solution");
  }

  @Test
  void equalScoresLeadOnInTheirDirection() {
    Talk talk = new Talk(LINE, "swt").say("score 5").say("score 5").say("score 5");
    assertValues(talk, 9, 1);
  }

  @Test
  void withoutAMultiplierTheNextPlanGivesTheRate() {
    Problem.Builder choice = Problem.builder("Choice");
    List.of("left", "middle", "right").forEach(name -> choice.variable(Variable.binary(name)));
    choice
        .constraint(Constraint.exactly("one", Linear.dense(1, 1, 1), 1))
        .objective(Objective.minimize("a", Linear.dense(0, 4, 10)))
        .objective(Objective.minimize("b", Linear.dense(10, 4, 0)));
    Talk talk = new Talk(choice.build(), "swt");
    talk.assertSays("6 more a buys 4 less b, in the next plan.");
    talk.say("limit b to 0").assertSays("b cannot improve");
  }

  @ParameterizedTest
  @ValueSource(strings = {"stem", "swt", "nimbus"})
  void aModelWithoutAChoiceIsReported(String method) {
    assertEquals(
        Status.INFEASIBLE, new Talk(Models.line(41).build(), method).stage.findings().status());
    Problem single = LINE.toBuilder().objectives(LINE.objectives().subList(0, 1)).build();
    String message =
        assertThrows(InputException.class, () -> new Talk(single, method)).getMessage();
    assertTrue(message.contains("has only one"), message);
    Talk agreed = new Talk(Models.line(0).build(), method);
    assertValues(agreed, 0, 0);
    assertTrue(agreed.run.warnings().contains("The range of a is 0, so 1 is used as the scale."));
  }

  private static double[] firstObjective(Talk talk) {
    return talk.solutions().stream().mapToDouble(values -> values.get(0)).toArray();
  }

  private static void assertValues(Talk talk, double... expected) {
    assertArrayEquals(expected, talk.values(), 1e-7);
  }
}
