package org.goalpost.analysis.failure;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.goalpost.analysis.failure.Models.PATIENT;
import static org.goalpost.analysis.failure.Models.atLeast;
import static org.goalpost.analysis.failure.Models.atMost;
import static org.goalpost.analysis.failure.Models.line;
import static org.goalpost.analysis.failure.Models.names;
import static org.goalpost.analysis.failure.Models.real;
import static org.goalpost.analysis.failure.Models.totalChange;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Goal;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Uncertain;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.result.ConflictMember;
import org.goalpost.core.run.RunSettings;
import org.goalpost.testing.Runs;
import org.junit.jupiter.api.Test;

class InfeasibilityTest {
  private static final int BITS = 7;

  private final Problem.Builder model = Problem.builder("m");

  @Test
  void namesConstraintsAndBoundsWithTheirLines() {
    Linear a = real(model, "x[a]", 0, 1);
    Linear b = real(model, "x[b]", 0, 1.5);
    model.constraint(atMost("harmless", a.minus(b), 10, 3));
    model.constraint(atLeast("demand", a.plus(b.times(2)), 5, 4));
    Diagnosis diagnosis = diagnose();
    assertEquals(
        List.of(
            new ConflictMember("demand", line(4)),
            new ConflictMember("x[a] <= 1", line(2)),
            new ConflictMember("x[b] <= 1.5", line(2))),
        diagnosis.conflict());
    assertEquals(
        List.of(List.of("x[b] <= 1.5", 2, "upper", 1.5, 2.0, 0.5)),
        diagnosis.tables().get("repair").rows());
    assertEquals(
        List.of(
            "The conflict is minimal: without any one of its 3 members, the others can be kept.",
            "The smallest repair moves 1 limit by 0.5; the model then has a solution."),
        diagnosis.notes());
  }

  @Test
  void ownsUpToASolversFailure() {
    Linear a = real(model, "a", 0, 1);
    model.constraint(atLeast("broken", a.times(Double.NaN), 5, 3));
    model.constraint(atLeast("demand", a, 5, 4));
    Runs.assertSays("left open by a solver's failure", diagnose().notes());
  }

  @Test
  void repairsEveryConflictAndNeverGoesBelowZero() {
    Linear x = real(model, "x", 0, POSITIVE_INFINITY);
    Linear y = real(model, "y", 0, POSITIVE_INFINITY);
    model.constraint(atMost("first", x.times(10), -30, 3));
    model.constraint(atMost("second", y.times(10), -20, 4));
    Diagnosis diagnosis = diagnose();
    assertEquals(2, diagnosis.conflict().size());
    assertEquals(50, totalChange(diagnosis), 1e-9);
  }

  @Test
  void explainsCrossedBounds() {
    real(model, "y", 0, 1);
    real(model, "x", 3, 2);
    Diagnosis diagnosis = diagnose();
    assertEquals(List.of("x >= 3", "x <= 2"), names(diagnosis));
    assertEquals(1, totalChange(diagnosis), 1e-9);
  }

  @Test
  void explainsAConflictThatOnlyWholeNumbersHave() {
    Linear trucks = Linear.of(model.variable(Variable.whole("trucks", 0, 9)));
    Linear load = real(model, "load", 0, POSITIVE_INFINITY);
    model.constraint(Constraint.exactly("full", load.minus(trucks.times(10)), 0));
    model.constraint(atLeast("order", load, 23, 4));
    model.constraint(atMost("spare", trucks, 7, 5));
    model.constraint(atMost("store", load, 28, 6));
    Diagnosis diagnosis = diagnose();
    assertEquals(List.of("full", "order", "store"), names(diagnosis));
    assertEquals(2, totalChange(diagnosis), 1e-6);
  }

  @Test
  void explainsAConstraintWithoutVariables() {
    model.constraint(atMost("fine", real(model, "x", 0, 1), 1, 3));
    model.constraint(atLeast("unserved", Linear.ZERO, 40, 4));
    Diagnosis diagnosis = diagnose();
    assertEquals(List.of("unserved"), names(diagnosis));
    assertEquals(40, totalChange(diagnosis), 1e-9);
  }

  @Test
  void countsAGoalsToleranceAsALimit() {
    Linear x = real(model, "x", NEGATIVE_INFINITY, 5);
    model.goal(new Goal("sales", x, 10, new Goal.Side(true, 1, 2), Goal.Side.FREE, 1, line(7)));
    Diagnosis diagnosis = diagnose();
    assertEquals(List.of("sales", "x <= 5"), names(diagnosis));
    assertTrue(diagnosis.notes().get(1).contains("tolerance"), diagnosis.notes()::toString);
  }

  @Test
  void takesConvexFunctions() {
    Linear x = real(model, "x", NEGATIVE_INFINITY, 100);
    Uncertain loss = new Uncertain(List.of(x, x.times(3)), new double[] {0.5, 0.5});
    model.constraint(atMost("near", Expressions.abs(x.plus(-4)), 3, 3));
    model.constraint(atMost("risk", loss.stdev().times(2), 4, 4));
    model.constraint(atLeast("volume", x, 2.5, 5));
    Diagnosis diagnosis = diagnose();
    assertEquals(List.of("risk", "volume"), names(diagnosis));
    assertEquals(0.5, totalChange(diagnosis), 1e-5);
  }

  @Test
  void blamesNothingInAFeasibleProblem() {
    model.constraint(atLeast("easy", real(model, "x", 0, 2), 1, 3));
    Diagnosis diagnosis = diagnose();
    assertEquals(List.of(), diagnosis.conflict());
    assertEquals(Map.of(), diagnosis.tables());
  }

  @Test
  void matchesEnumeration() {
    Random random = new Random(1);
    int infeasible = 0;
    while (infeasible < 60) {
      Problem problem = randomBinaryProblem(random);
      double least = leastViolation(problem.constraints());
      if (least > 0) {
        infeasible++;
        Diagnosis diagnosis = Diagnosis.ofInfeasible(problem, PATIENT);
        assertTrue(isMinimalConflict(rulesOf(problem, diagnosis)), names(diagnosis)::toString);
        assertTrue(diagnosis.notes().get(0).startsWith("The conflict is minimal"));
        assertEquals(least, totalChange(diagnosis), 1e-6);
      }
    }
  }

  @Test
  void claimsOnlyWhatIsProvedWhereverItIsStopped() {
    Random random = new Random(2);
    Problem problem = randomBinaryProblem(random);
    while (leastViolation(problem.constraints()) == 0) {
      problem = randomBinaryProblem(random);
    }
    int unproved = 0;
    for (int patience = 0; patience < 200; patience += 3) {
      AtomicInteger left = new AtomicInteger(patience);
      RunSettings hasty =
          new RunSettings("", Map.of(), PATIENT.limits(), () -> left.decrementAndGet() < 0);
      Diagnosis diagnosis = Diagnosis.ofInfeasible(problem, hasty);
      List<Constraint> rules = rulesOf(problem, diagnosis);
      String verdict = diagnosis.notes().get(0);
      unproved += verdict.contains("not proved") ? 1 : 0;
      assertTrue(rules.isEmpty() || leastViolation(rules) > 0, verdict);
      assertFalse(verdict.contains("is minimal") && !isMinimalConflict(rules), verdict);
    }
    assertTrue(unproved > 0);
  }

  private Diagnosis diagnose() {
    return Diagnosis.ofInfeasible(model.build(), PATIENT);
  }

  private static Problem randomBinaryProblem(Random random) {
    Problem.Builder problem = Problem.builder("random");
    IntStream.range(0, BITS).forEach(j -> problem.variable(Variable.binary("y" + j)));
    for (int i = 0; i < 12; i++) {
      Linear.Builder sum = new Linear.Builder();
      random.ints(3, 0, BITS).forEach(j -> sum.add(j, random.nextInt(-2, 4)));
      Linear terms = sum.build();
      double kept = terms.value(random.ints(BITS, 0, 2).asDoubleStream().toArray());
      double lower = random.nextBoolean() ? kept : NEGATIVE_INFINITY;
      problem.constraint(new Constraint("c" + i, terms, lower, kept + i % 3, line(i)));
    }
    return problem.build();
  }

  private static List<Constraint> rulesOf(Problem problem, Diagnosis diagnosis) {
    return problem.constraints().stream().filter(c -> names(diagnosis).contains(c.name())).toList();
  }

  private static boolean isMinimalConflict(List<Constraint> rules) {
    for (Constraint rule : rules) {
      List<Constraint> others = new ArrayList<>(rules);
      others.remove(rule);
      if (leastViolation(others) > 0) {
        return false;
      }
    }
    return leastViolation(rules) > 0;
  }

  private static double leastViolation(List<Constraint> rules) {
    double least = POSITIVE_INFINITY;
    for (int code = 0; code < 1 << BITS; code++) {
      int bits = code;
      double[] point = IntStream.range(0, BITS).mapToDouble(j -> bits >> j & 1).toArray();
      least = Math.min(least, rules.stream().mapToDouble(rule -> rule.violation(point)).sum());
    }
    return least;
  }
}
