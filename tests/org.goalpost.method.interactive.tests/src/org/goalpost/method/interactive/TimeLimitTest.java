package org.goalpost.method.interactive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.goalpost.core.interactive.Reply;
import org.goalpost.core.interactive.Stage;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.solver.Limits;
import org.goalpost.method.interactive.session.Dialogues;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeLimitTest {
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"nimbus", "stem", "swt"})
  void anObjectiveThatCannotBeProvedLeavesTimeForAProposal(String method) {
    var settings = new RunSettings("", Map.of(), Limits.NONE.withSeconds(9), () -> false);
    Stage first =
        Dialogues.named(method).get().start(new ActiveRun(split(), settings, RunListener.NONE));
    assertEquals(1, first.findings().candidates().size());
    assertEquals(2, first.bars().size());
  }

  @Test
  void tradeOffsThatWereNotSearchedAreNotCalledImpossible() {
    var over = new AtomicBoolean();
    var run = new ActiveRun(Models.triangle(), endingAt(over), afterTheTable(over));
    Stage first = Dialogues.named("swt").get().start(run);
    assertEquals(1, first.findings().candidates().size());
    assertTrue(first.findings().notes().toString().contains("there may be one"));
    String other = first.bars().get(1).name();
    Stage next = first.next(run, Reply.parse("limit " + other + " relax by 1", first.questions()));
    assertTrue(next.findings().notes().get(0).startsWith("No plan within your limits was found"));
    assertEquals(first.bars(), next.bars());
  }

  private static RunSettings endingAt(AtomicBoolean over) {
    return new RunSettings("", Map.of(), Limits.NONE, over::get);
  }

  private static RunListener afterTheTable(AtomicBoolean over) {
    return new RunListener() {
      @Override
      public void activity(String text) {
        over.compareAndSet(false, text.startsWith("the next point"));
      }
    };
  }

  /** A market split (Cornuéjols and Dawande 1999): solutions are easy, and the proof takes days. */
  private static Problem split() {
    var random = new SplittableRandom(1);
    Problem.Builder model = Problem.builder("Split");
    Linear.Builder count = new Linear.Builder();
    for (int j = 0; j < 60; j++) {
      count.add(model.variable(Variable.binary("x" + j)), 1);
    }
    Linear.Builder left = new Linear.Builder();
    for (int i = 0; i < 7; i++) {
      Linear shares = Linear.dense(random.ints(60, 1, 100).asDoubleStream().toArray());
      model.constraint(Constraint.atMost("market" + i, shares, 1500));
      left.add(shares, -1).addConstant(1500);
    }
    return model
        .objective(Objective.minimize("left", left.build()))
        .objective(Objective.minimize("count", count.build()))
        .build();
  }
}
