package org.goalpost.language.compile;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Curvature;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.model.core.Call;
import org.goalpost.model.core.ObjectiveDeclaration;

/** Refuses what pushes a curved function the way in which no solver can prove an answer. */
final class Convexity {
  private record Origin(Call call, Curvature curvature) {}

  private final Faults faults;
  private final Map<Expression, Origin> origins = new IdentityHashMap<>();

  Convexity(Faults faults) {
    this.faults = faults;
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
    if (down ? expression.curvature().isConvex() : expression.curvature().isConcave()) {
      return;
    }
    for (Combination.Term term : curvedParts(expression)) {
      Curvature own = term.function().curvature();
      boolean fits = (term.factor() > 0) == down ? own.isConvex() : own.isConcave();
      Origin origin = origins.get(term.function());
      if (!fits && origin != null) {
        boolean here = EcoreUtil.isAncestor(statement, origin.call());
        throw refusal(origin, here ? origin.call() : statement, statement, subject);
      }
    }
    throw new Fault(
        statement,
        subject + " pushes a curved quantity the wrong way, which is not convex",
        "Minimise or limit from above what curves up, and the reverse for what curves down.");
  }

  private Fault refusal(Origin origin, EObject place, EObject statement, String subject) {
    String call = "'" + faults.quote(origin.call()) + "'";
    String name = origin.call().getName();
    if (origin.curvature() == Curvature.UNKNOWN) {
      return new Fault(
          place,
          call + " is neither convex nor concave, so no solver can prove an answer",
          "Keep what is inside " + name + "(...) linear: name it with a variable and constraints.");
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
            + (convex ? "minimised or bounded above." : "maximised or bounded below."));
  }

  private static List<Combination.Term> curvedParts(Expression expression) {
    if (expression instanceof Combination sum) {
      return sum.terms();
    }
    return expression instanceof Linear ? List.of() : List.of(new Combination.Term(1, expression));
  }
}
