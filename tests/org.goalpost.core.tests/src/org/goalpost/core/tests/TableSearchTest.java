package org.goalpost.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.testing.InstalledSolvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The searches of a table, and every bound that they report, against a list of all rosters. */
class TableSearchTest {
  private static final int ROUNDS = Integer.getInteger("goalpost.rounds", 8);

  /** What is asked of the table. */
  enum Question {
    PENALTIES,
    HARD_COVER,
    HELD_LEVEL,
    LARGEST,
    LARGEST_OF_EITHER_SIGN,
    BLEND,
    HELD_BLEND,
    SWITCHES
  }

  @ParameterizedTest
  @EnumSource(Question.class)
  void findsWhatEnumerationFinds(Question question) {
    IntStream.range(0, ROUNDS).forEach(seed -> new Trial(question, seed).check(""));
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.INTEGER)
  void worksAboveEverySolver(String solver) {
    for (Question question : List.of(Question.PENALTIES, Question.HELD_LEVEL, Question.BLEND)) {
      new Trial(question, 1000).check(solver);
    }
  }

  @Test
  void pricesAloneProveMostOptima() {
    long proved =
        IntStream.range(100, 100 + 2 * ROUNDS)
            .filter(seed -> new Trial(Question.PENALTIES, seed).check("") == 0)
            .count();
    assertTrue(proved >= ROUNDS / 2, proved + " were proved without a solver");
  }

  private static final class Trial implements RunListener {
    private final String name;
    private final Random random;
    private final RandomTable table;
    private final List<Constraint> rules = new ArrayList<>();
    private final Expression objective;
    private double[] start = {};
    private double optimum = Double.POSITIVE_INFINITY;
    private double highestBound = Double.NEGATIVE_INFINITY;
    private int feasible;

    Trial(Question question, int seed) {
      name = question + " " + seed;
      random = new Random(31L * seed + question.ordinal());
      table = new RandomTable(random);
      objective = objective(question);
      table.forEachPoint(this::note);
    }

    /** Returns how often the solver was called. */
    long check(String solver) {
      ActiveRun run = new ActiveRun(table.problem(), RunSettings.of(solver, Map.of()), this);
      Subproblem asked = Subproblem.minimizing(objective).subjectTo(rules);
      boolean started = feasible > 0 && random.nextBoolean();
      Outcome outcome = run.optimizer().minimize(started ? asked.startingAt(start) : asked);
      assertEquals(feasible > 0 ? Status.OPTIMAL : Status.INFEASIBLE, outcome.status(), name);
      if (feasible > 0) {
        assertEquals(optimum, outcome.value(), 1e-9, name);
        assertTrue(highestBound <= optimum + 1e-6, name + " reports the bound " + highestBound);
      }
      return run.solverCalls();
    }

    @Override
    public void bounds(double best, double bound) {
      highestBound = Math.max(highestBound, bound);
    }

    private void note(double[] point) {
      if (rules.stream().allMatch(rule -> rule.violation(point) < 1e-9)) {
        optimum = Math.min(optimum, objective.value(point));
        start = random.nextInt(++feasible) == 0 ? point.clone() : start;
      }
    }

    private Expression objective(Question question) {
      return switch (question) {
        case PENALTIES -> Expressions.sum(misses(14)).plus(own().times(0.5));
        case HARD_COVER -> {
          rules.add(Constraint.exactly("cover", cover(), 1));
          rules.add(Constraint.atLeast("cover", cover(), 1));
          yield Expressions.sum(misses(8));
        }
        case HELD_LEVEL -> under(Expressions.sum(misses(5)));
        case LARGEST -> Expressions.max(misses(6));
        case LARGEST_OF_EITHER_SIGN ->
            Expressions.max(List.of(own().times(0.3), own().plus(-2), own().times(-1 / 7.0)));
        case BLEND -> blend();
        case HELD_BLEND -> under(blend());
        case SWITCHES -> switches();
      };
    }

    /** Holds an earlier level at the best of a few rosters, and asks something else. */
    private Expression under(Expression level) {
      double[] least = {Double.POSITIVE_INFINITY};
      table.forEachPoint(
          point -> {
            if (least[0] == Double.POSITIVE_INFINITY || random.nextInt(50) == 0) {
              least[0] = Math.min(least[0], level.value(point));
            }
          });
      rules.add(Constraint.atMost("held", level, least[0]));
      return Expressions.sum(misses(6));
    }

    private Expression blend() {
      List<Expression> misses = misses(6);
      return Expressions.max(misses).times(2).plus(Expressions.sum(misses).times(0.5));
    }

    private Expression switches() {
      List<Expression> parts = misses(4);
      for (int i = 0; i < 3; i++) {
        parts.add(table.fee(miss(), 1 + random.nextInt(4)));
      }
      return Expressions.sum(parts);
    }

    private List<Expression> misses(int count) {
      return new ArrayList<>(IntStream.range(0, count).mapToObj(i -> miss()).toList());
    }

    private Expression miss() {
      Linear gap = (random.nextInt(3) == 0 ? own() : cover()).plus(-random.nextInt(3));
      double price = List.of(1.0, 2.0, 0.5, 1 / 3.0, 10.0).get(random.nextInt(5));
      return switch (random.nextInt(4)) {
        case 0 -> Expressions.abs(gap).times(price);
        case 1 -> Expressions.positivePart(gap).times(price);
        case 2 -> Expressions.positivePart(gap.times(-1)).times(price);
        default -> Expressions.positivePart(gap).plus(Expressions.positivePart(gap.times(-price)));
      };
    }

    private Linear own() {
      return table.stretch(
          random.nextInt(RandomTable.BLOCKS), 1 + random.nextInt(RandomTable.STEPS));
    }

    private Linear cover() {
      return RandomTable.cover(random.nextInt(RandomTable.STEPS), random.nextInt(2));
    }
  }
}
