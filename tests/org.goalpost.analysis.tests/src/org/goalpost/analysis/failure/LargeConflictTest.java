package org.goalpost.analysis.failure;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.goalpost.analysis.failure.Models.PATIENT;
import static org.goalpost.analysis.failure.Models.names;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.goalpost.core.format.Format;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.text.Numbers;
import org.goalpost.testing.Glpsol;
import org.goalpost.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each conflict is judged by glpsol; that of a linear program, in exact arithmetic. */
class LargeConflictTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"bgprtr", "forest6", "galenet", "itest2", "itest6", "klein1", "woodinfe"})
  void netlibsInfeasiblePrograms(String name) throws Exception {
    Format.Loader mps = (Format.Loader) Extensions.formats().named("mps").get();
    Problem problem = mps.load(SharedData.path("lp/infeasible/" + name + ".mps"));
    Diagnosis diagnosis = Diagnosis.ofInfeasible(problem, PATIENT);
    assertMinimalConflict(problem, diagnosis, 1);
    assertTrue(Models.totalChange(diagnosis) > 0);
  }

  /** The cover takes 15 people a day, which leaves 120 days off; they may have only 114. */
  @Tag("slow")
  @Test
  void aRosterWithTooFewDaysOff() throws Exception {
    Problem problem = roster(30, 19, 6).build();
    Diagnosis diagnosis = Diagnosis.ofInfeasible(problem, PATIENT);
    assertMinimalConflict(problem, diagnosis, 20);
    assertEquals(6, Models.totalChange(diagnosis), 1e-6);
  }

  /** Halves would do here, so duals are of no help. */
  @Test
  void aFewWishesAmongThousandsOfRules() {
    Problem.Builder roster = roster(60, 19, 30);
    for (int a = 0; a < 3; a++) {
      Linear.Builder pair = new Linear.Builder().add(4 * a, 1).add(4 * ((a + 1) % 3), 1);
      roster.constraint(Constraint.exactly("oneOfPair[" + a + "]", pair.build(), 1));
    }
    Diagnosis diagnosis = Diagnosis.ofInfeasible(roster.build(), PATIENT);
    assertEquals(List.of("oneOfPair[0]", "oneOfPair[1]", "oneOfPair[2]"), names(diagnosis));
    assertEquals(1, Models.totalChange(diagnosis), 1e-6);
  }

  /** Three shifts, each for five people, and a day off. */
  private static Problem.Builder roster(int days, int people, int mostOff) {
    Problem.Builder roster = Problem.builder("roster");
    for (int j = 0; j < days * people * 4; j++) {
      roster.variable(Variable.binary("on[" + j + "]"));
    }
    for (int day = 0; day < days; day++) {
      for (int shift = 0; shift < 3; shift++) {
        int first = day * people * 4 + shift;
        String name = "cover[" + day + "," + shift + "]";
        roster.constraint(Constraint.exactly(name, sum(people, p -> first + 4 * p), 5));
      }
      for (int person = 0; person < people; person++) {
        int first = (day * people + person) * 4;
        String index = "[" + day + "," + person + "]";
        roster.constraint(Constraint.exactly("one" + index, sum(4, s -> first + s), 1));
        if (day > 0) {
          Linear nightThenDay = sum(2, k -> k == 0 ? first : first - 4 * people + 2);
          roster.constraint(Constraint.atMost("rest" + index, nightThenDay, 1));
        }
      }
    }
    for (int person = 0; person < people; person++) {
      int first = 4 * person + 3;
      Linear off = sum(days, day -> first + day * people * 4);
      roster.constraint(Constraint.atMost("off[" + person + "]", off, mostOff));
    }
    return roster;
  }

  private static Linear sum(int count, IntUnaryOperator variable) {
    Linear.Builder sum = new Linear.Builder();
    for (int k = 0; k < count; k++) {
      sum.add(variable.applyAsInt(k), 1);
    }
    return sum.build();
  }

  private void assertMinimalConflict(Problem problem, Diagnosis diagnosis, int stride)
      throws Exception {
    assertTrue(diagnosis.notes().get(0).startsWith("The conflict is minimal"));
    List<String> members = names(diagnosis);
    assertFalse(isFeasible(problem, new HashSet<>(members)));
    for (int m = 0; m < members.size(); m += stride) {
      Set<String> others = new HashSet<>(members);
      others.remove(members.get(m));
      assertTrue(isFeasible(problem, others), members.get(m) + " is not needed");
    }
  }

  private boolean isFeasible(Problem problem, Set<String> kept) throws Exception {
    Problem.Builder part = Problem.builder("part");
    for (Variable v : problem.variables()) {
      boolean lower = kept.contains(v.name() + " >= " + Numbers.exact(v.lower()));
      boolean upper = kept.contains(v.name() + " <= " + Numbers.exact(v.upper()));
      part.variable(
          v.integer()
              ? v
              : Variable.real(
                  v.name(),
                  lower ? v.lower() : NEGATIVE_INFINITY,
                  upper ? v.upper() : POSITIVE_INFINITY));
    }
    part.constraints(problem.constraints().stream().filter(c -> kept.contains(c.name())).toList());
    Path file = folder.resolve("part.lp");
    try (OutputStream out = Files.newOutputStream(file)) {
      ((Format.Exporter) Extensions.formats().named("lp").get())
          .export(file, part.build(), out, warning -> {});
    }
    String log =
        Glpsol.run("--lp", file, problem.variables().get(0).integer() ? "--intopt" : "--exact");
    boolean infeasible = log.contains("PROBLEM HAS NO") || log.contains("LP HAS NO");
    assertTrue(infeasible || log.contains("OPTIMAL SOLUTION FOUND"), log);
    return !infeasible;
  }
}
