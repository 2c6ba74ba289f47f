package org.goalpost.solver.ortools;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.PartialVariableAssignment;
import java.util.Optional;
import org.goalpost.core.solver.Program;

/** A program in CP-SAT's terms: whole coefficients, and columns between finite limits. */
record WholeModel(CpModelProto proto, WholeTerms objective) {
  /** Empty if the program's numbers need more digits than CP-SAT has. */
  static Optional<WholeModel> of(Program program, Domains domains) {
    CpModelProto.Builder model = CpModelProto.newBuilder();
    double reach = 0;
    for (int j = 0; j < program.columns().size(); j++) {
      reach += domains.reach(j);
      model.addVariables(
          IntegerVariableProto.newBuilder()
              .addDomain((long) domains.lower(j))
              .addDomain((long) domains.upper(j)));
    }
    for (Program.Row row : program.rows()) {
      Optional<WholeTerms> terms = WholeTerms.of(row.terms(), domains);
      if (terms.isEmpty()) {
        return Optional.empty();
      }
      model.addConstraints(ConstraintProto.newBuilder().setLinear(constraint(row, terms.get())));
    }
    Optional<WholeTerms> costs = WholeTerms.of(program.objective(), domains);
    if (costs.isEmpty() || reach > WholeTerms.LARGEST) {
      return Optional.empty();
    }
    CpObjectiveProto.Builder objective = CpObjectiveProto.newBuilder();
    for (int t = 0; t < program.objective().size(); t++) {
      objective.addVars(program.objective().variable(t)).addCoeffs(costs.get().coefficients()[t]);
    }
    model.setObjective(objective);
    Programs.start(program).ifPresent(values -> model.setSolutionHint(hint(values, domains)));
    return Optional.of(new WholeModel(model.build(), costs.get()));
  }

  /** A lower bound on the program's objective, from one on the whole objective. */
  double bound(double wholeBound) {
    return (wholeBound - objective.error()) / objective.scale();
  }

  private static LinearConstraintProto.Builder constraint(Program.Row row, WholeTerms terms) {
    LinearConstraintProto.Builder constraint = LinearConstraintProto.newBuilder();
    long lower = terms.atLeast(row.lower());
    long upper = terms.atMost(row.upper());
    if (lower > upper) {
      // No whole sum fits, and CP-SAT refuses an empty range: ask for 0 = 1.
      return constraint.addDomain(1).addDomain(1);
    }
    for (int t = 0; t < row.terms().size(); t++) {
      constraint.addVars(row.terms().variable(t)).addCoeffs(terms.coefficients()[t]);
    }
    return constraint.addDomain(lower).addDomain(upper);
  }

  private static PartialVariableAssignment.Builder hint(double[] values, Domains domains) {
    PartialVariableAssignment.Builder hint = PartialVariableAssignment.newBuilder();
    for (int j = 0; j < values.length; j++) {
      hint.addVars(j)
          .addValues((long) Math.max(domains.lower(j), Math.min(domains.upper(j), values[j])));
    }
    return hint;
  }
}
