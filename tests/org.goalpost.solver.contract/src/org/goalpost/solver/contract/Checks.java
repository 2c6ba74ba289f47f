package org.goalpost.solver.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Answer.Kind;
import org.goalpost.core.solver.Program;

/** Judges an answer by arithmetic alone. */
final class Checks {
  private static final double TOLERANCE = 1e-5;

  private Checks() {}

  /** The answer proves what is known. */
  static void assertSolved(Samples.Known known, Answer answer) {
    if (known.optimum() == Double.POSITIVE_INFINITY) {
      assertEnds(Kind.INFEASIBLE, answer);
    } else {
      assertEquals(Kind.OPTIMAL, answer.kind());
      assertHonest(known, answer);
    }
  }

  /** A solver may leave open whether a program is infeasible or unbounded, but not guess. */
  static void assertEnds(Kind expected, Answer answer) {
    if (answer.kind() != Kind.INFEASIBLE_OR_UNBOUNDED) {
      assertEquals(expected, answer.kind());
    }
  }

  /** All that the answer claims of a feasible, bounded program is true, however early it ended. */
  static void assertHonest(Samples.Known known, Answer answer) {
    if (!answer.hasValues()) {
      assertEquals(Kind.STOPPED, answer.kind());
      return;
    }
    assertFeasible(known.program(), answer.values());
    double slack = Math.min(0.1, TOLERANCE * (1 + Math.abs(known.optimum())));
    if (answer.kind() == Kind.OPTIMAL) {
      double value = known.program().objective().value(answer.values());
      assertEquals(known.optimum(), value, slack, "the optimum");
    } else {
      assertTrue(answer.bound() <= known.optimum() + slack, "a false bound: " + answer.bound());
    }
  }

  /** True duals give a lower bound that equals the optimum. */
  static void assertDualsProve(Samples.Known known, double[] duals) {
    Program program = known.program();
    assertEquals(program.rows().size(), duals.length, "one dual for each row");
    double[] reduced = new double[program.columns().size()];
    addTo(reduced, program.objective(), 1);
    double bound = 0;
    for (int i = 0; i < duals.length; i++) {
      Program.Row row = program.rows().get(i);
      addTo(reduced, row.terms(), -duals[i]);
      bound += least(duals[i], row.lower(), row.upper());
    }
    for (int j = 0; j < reduced.length; j++) {
      Program.Column column = program.columns().get(j);
      bound += least(reduced[j], column.lower(), column.upper());
    }
    assertEquals(known.optimum(), bound, 1e-4 * (1 + Math.abs(known.optimum())), "the dual bound");
  }

  private static void assertFeasible(Program program, double[] values) {
    assertEquals(program.columns().size(), values.length, "one value for each column");
    for (int j = 0; j < values.length; j++) {
      Program.Column column = program.columns().get(j);
      assertWithin(column.lower(), values[j], column.upper(), "column " + j);
      if (column.integer()) {
        assertEquals(Math.rint(values[j]), values[j], TOLERANCE, "integer column " + j);
      }
    }
    for (Program.Row row : program.rows()) {
      assertWithin(row.lower(), row.terms().value(values), row.upper(), "a row");
    }
  }

  private static void assertWithin(double lower, double value, double upper, String what) {
    double slack = TOLERANCE * (1 + Math.abs(value));
    assertTrue(
        value >= lower - slack && value <= upper + slack,
        () -> what + " is " + value + ", outside " + lower + " to " + upper);
  }

  private static void addTo(double[] sum, Linear terms, double factor) {
    for (int t = 0; t < terms.size(); t++) {
      sum[terms.variable(t)] += factor * terms.coefficient(t);
    }
  }

  private static double least(double price, double lower, double upper) {
    return Math.abs(price) < 1e-6 ? 0 : price * (price > 0 ? lower : upper);
  }
}
