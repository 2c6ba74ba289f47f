package org.goalpost.analysis.failure;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Variable;

/**
 * Finds a conflict among real values in one solve. Where all rules are loosened by one amount, the
 * least that helps, the duals are a vertex of Farkas' alternative system, and the rules with a dual
 * are a minimal conflict (Gleeson and Ryan, 1990). Rounding makes this a guess, to be checked.
 */
final class Certificate {
  private static final double NOISE = 1e-12;

  private Certificate() {}

  /** Empty if real values keep all requirements, or time ran out. */
  static BitSet suspects(Requirements requirements, Inquiry inquiry, double share) {
    List<Variable> variables = new ArrayList<>(Requirements.asReal(requirements.natures()));
    Linear loosening = Linear.of(variables.size());
    variables.add(Variable.real("loosening", 0, POSITIVE_INFINITY));
    List<Constraint> sides = new ArrayList<>();
    List<Integer> owners = new ArrayList<>();
    for (int member = 0; member < requirements.size(); member++) {
      Linear give = requirements.isBound(member) ? Linear.ZERO : loosening;
      for (Constraint side : Requirements.loosened(requirements.get(member), () -> give)) {
        sides.add(side);
        owners.add(member);
      }
    }
    Subproblem question = Subproblem.minimizing(loosening).subjectTo(sides).withMultipliers();
    Outcome outcome = inquiry.ask(variables, List.of(), question, share);
    BitSet suspects = new BitSet();
    if (outcome.isOptimal() && outcome.value() > 0) {
      for (int side = 0; side < outcome.multipliers().size(); side++) {
        if (Math.abs(outcome.multipliers().get(side)) > NOISE) {
          suspects.set(owners.get(side));
        }
      }
    }
    return suspects;
  }
}
