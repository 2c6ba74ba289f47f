package org.goalpost.language.compile;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Curvature;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Nonlinear;
import org.goalpost.core.problem.Operation;
import org.goalpost.core.problem.Operation.Operator;
import org.goalpost.model.core.Call;
import org.goalpost.model.core.ObjectiveDeclaration;

/** Refuses what pushes a curved function the way in which no solver can prove an answer. */
final class Convexity {
  private record Origin(Call call, Curvature curvature) {}

  private final Faults faults;
  private final Map<Expression, Origin> origins = new IdentityHashMap<>();

  private final Map<EObject, Diagnostic> refusals = new HashMap<>();
  private final Map<Diagnostic, EObject> refused = new HashMap<>();
  private final Strictness strictness;

  Convexity(Faults faults, Strictness strictness) {
    this.faults = faults;
    this.strictness = strictness;
  }

  /** Makes a nonlinear part, which knows where it is written and what to say when refused. */
  Expression operation(Operator operator, Expression first, Expression second, EObject part) {
    Diagnostic refusal = refusals.computeIfAbsent(part, unused -> describe(operator, part));
    refused.put(refusal, part);
    return new Operation(operator, first, second, refusal);
  }

  private Diagnostic describe(Operator operator, EObject part) {
    String what =
        switch (operator) {
          case TIMES -> "is a product of two variables";
          case OVER -> "divides by a variable";
          case POWER -> "is a power of a variable";
          default -> "is a function of a variable";
        };
    String linearWay =
        switch (operator) {
          case TIMES -> "To let a binary y switch x off, write x <= most * y. ";
          case OVER -> "To limit a ratio, multiply it out: a <= 0.3 * b. ";
          case POWER -> "abs(...) measures a distance, and variance(...) a spread. ";
          default -> "";
        };
    return Diagnostic.error(
        faults.locate(part),
        "'" + faults.quote(part) + "' " + what + ", which is not linear",
        linearWay + Nonlinear.ADVICE);
  }

  /** Notes which call made the curved parts of an expression, and returns it. */
  Expression madeBy(Call call, Expression result) {
    for (Combination.Term term : curvedParts(result)) {
      origins.putIfAbsent(term.function(), new Origin(call, result.curvature()));
    }
    return result;
  }

  /**
   * Checks an expression that a statement pushes one way.
   *
   * @param subject what the user calls the statement
   */
  void require(Expression expression, boolean down, EObject statement, String subject) {
    if (strictness == Strictness.ALLOW
        || (down ? expression.curvature().isConvex() : expression.curvature().isConcave())) {
      return;
    }
    Optional<Diagnostic> nonlinear = Nonlinear.within(expression).map(Nonlinear::refusal);
    Fault fault;
    if (nonlinear.isPresent()) {
      EObject part = refused.get(nonlinear.get());
      if (part == null) {
        // A domain's own simulation is no mistake in the text; an exact method refuses it later.
        return;
      }
      fault = new Fault(part, nonlinear.get().cause(), nonlinear.get().advice());
    } else {
      fault = wrongWay(expression, down, statement, subject);
    }
    if (strictness == Strictness.REFUSE) {
      throw fault;
    }
    faults.warnOnce(
        fault.part == null ? statement : fault.part,
        String.valueOf(fault.getMessage()),
        fault.advice);
  }

  private Fault wrongWay(Expression expression, boolean down, EObject statement, String subject) {
    for (Combination.Term term : curvedParts(expression)) {
      Curvature own = term.function().curvature();
      boolean fits = (term.factor() > 0) == down ? own.isConvex() : own.isConcave();
      Origin origin = origins.get(term.function());
      if (!fits && origin != null) {
        boolean here = EcoreUtil.isAncestor(statement, origin.call());
        return refusal(origin, here ? origin.call() : statement, statement, subject);
      }
    }
    return new Fault(
        statement,
        subject + " pushes a curved quantity the wrong way, which is not convex",
        "Minimise or limit from above what curves up, and the reverse for what curves down. "
            + Nonlinear.ADVICE);
  }

  private Fault refusal(Origin origin, EObject place, EObject statement, String subject) {
    String call = "'" + faults.quote(origin.call()) + "'";
    String name = origin.call().getName();
    if (origin.curvature() == Curvature.UNKNOWN) {
      return new Fault(
          place,
          call + " is neither convex nor concave, so no solver can prove an answer",
          "Keep what is inside "
              + name
              + "(...) linear: name it with a variable and constraints. "
              + Nonlinear.ADVICE);
    }
    boolean convex = origin.curvature().isConvex();
    String verb =
        statement instanceof ObjectiveDeclaration
            ? convex ? " maximises " : " minimises "
            : convex ? " puts a lower limit on " : " puts an upper limit on ";
    return new Fault(
        place,
        subject + verb + call + ", which is not convex",
        name
            + "(...) can only be "
            + (convex ? "minimised or bounded above. " : "maximised or bounded below. ")
            + Nonlinear.ADVICE);
  }

  private static List<Combination.Term> curvedParts(Expression expression) {
    if (expression instanceof Combination sum) {
      return sum.terms();
    }
    return expression instanceof Linear ? List.of() : List.of(new Combination.Term(1, expression));
  }
}
