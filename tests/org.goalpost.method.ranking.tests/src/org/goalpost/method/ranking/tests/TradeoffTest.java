package org.goalpost.method.ranking.tests;

import static org.goalpost.method.ranking.tests.Choices.choice;
import static org.goalpost.method.ranking.tests.Choices.rows;
import static org.goalpost.method.ranking.tests.Choices.run;
import static org.goalpost.method.ranking.tests.Choices.table;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.interactive.Bar;
import org.goalpost.core.interactive.Reply;
import org.goalpost.core.interactive.Stage;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TradeoffTest {
  private ActiveRun run;
  private Stage stage;

  @ParameterizedTest
  @ValueSource(strings = {"", "10", "100", "1e6"})
  void nowaksExampleGoesFromA6ToA1(String big) {
    start(projects(), "big=" + big);
    assertEquals("a6", shown());
    assertArrayEquals(new double[] {5.714, 5, 7.714, 7.571}, values(), 5e-4);
    assertArrayEquals(
        new double[] {8.143, 8.429, 8.429, 9},
        stage.bars().stream().mapToDouble(Bar::ideal).toArray(),
        5e-4);
    assertEquals(
        List.of(5L, 5L, 3L, 4L),
        IntStream.rangeClosed(1, 4)
            .mapToObj(
                j ->
                    pairs().stream()
                        .filter(p -> p.get(0).equals("X" + j) && p.get(2).equals("a6"))
                        .count())
            .toList());
    say("trade improve X2, give X3, X4, X1");
    assertEquals(
        List.of(
            "Not dominated by a6 on X2: a1, a4, a5, a7, a9, a10.",
            "Trading X3 for X2 leaves a1, a7.",
            "Dominance on X2 leaves a1.",
            "The proposal is a1.",
            "Best and worst are among the 6 of 10 that your wishes leave."),
        stage.findings().notes());
  }

  @Test
  void earlierWishesAreDroppedOnlyWhenAsked() {
    start(choice("criterion c0, c1" + rows(new double[][] {{1, 9}, {5, 5}, {9, 1}})));
    assertEquals("r1", shown());
    say("trade improve c0");
    assertEquals("r2", shown());
    assertThrows(InputException.class, () -> say("trade improve c0"));
    assertThrows(InputException.class, () -> say("relax"));
    say("trade improve c1, give c0");
    assertEquals("r2", shown());
    say("relax");
    assertEquals("r0", shown());
  }

  @Test
  void measuresAreThoseAskedFor() {
    start(choice("criterion cost { less is better }; alternative A { cost [1, 1, 3, 7] }"));
    say("measure cost mean, median, mode, stdev, semideviation, at least 3, at most 3");
    assertArrayEquals(new double[] {3, 2, 1, Math.sqrt(6), 2, 0.5, 0.75}, values(), 1e-12);
    assertThrows(InputException.class, () -> say("measure cost kurtosis"));
  }

  @Test
  void decimalsAndFractionsAreComparedAsWritten() {
    // Equal means, and thirds against counts, are ties that rounding could break.
    start(
        choice(
            "criterion x, y; alternative A { x 0.3, y [1, 2, 2] }"
                + "; alternative B { x [0.1, 0.5], y [1: 1 / 3, 2: 2 / 3] }"));
    assertEquals(List.of(List.of("x", "A", "B", "second")), pairs());
  }

  @Test
  void dominanceAgreesWithPartialSumsOfSortedOutcomes() {
    Random random = new Random(1);
    int[][] sorted = new int[40][];
    Arrays.setAll(sorted, i -> random.ints(7, 0, 5).sorted().toArray());
    StringBuilder text = new StringBuilder("criterion gain, loss { less is better }");
    List<List<Object>> expected = new ArrayList<>();
    for (int i = 0; i < sorted.length; i++) {
      String losses = Arrays.toString(Arrays.stream(sorted[i]).map(x -> 9 - x).toArray());
      text.append(
          "; alternative r%d { gain %s, loss %s }"
              .formatted(i, Arrays.toString(sorted[i]), losses));
      for (int k = 0; k < sorted.length; k++) {
        boolean first = true;
        boolean second = !Arrays.equals(sorted[i], sorted[k]);
        int lead = 0;
        for (int at = 0; at < 7; at++) {
          lead += sorted[i][at] - sorted[k][at];
          first &= sorted[i][at] >= sorted[k][at];
          second &= lead >= 0;
        }
        if (second) {
          expected.add(List.of("gain", "r" + i, "r" + k, first ? "first" : "second"));
          expected.add(List.of("loss", "r" + i, "r" + k, first ? "first" : "second"));
        }
      }
    }
    start(choice(text.toString()));
    assertEquals(new HashSet<>(expected), new HashSet<>(pairs()));
  }

  private static Problem projects() {
    return choice(
        "outcomes", SharedData.path("../models/projects.csv"), "; criterion X1, X2, X3, X4");
  }

  private void start(Problem problem, String... options) {
    run = run(problem, options);
    stage = Extensions.dialogues().named("tradeoff").get().start(run);
  }

  private void say(String text) {
    stage = stage.next(run, Reply.parse(text, stage.questions()));
  }

  private String shown() {
    return stage.findings().candidates().get(0).label();
  }

  private double[] values() {
    return stage.bars().stream().mapToDouble(Bar::value).toArray();
  }

  private List<List<Object>> pairs() {
    return table(run.result("tradeoff", stage.findings()), "dominance by criterion");
  }
}
