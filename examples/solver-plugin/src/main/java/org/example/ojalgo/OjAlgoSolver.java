package org.example.ojalgo;

import java.util.Set;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Answer.Kind;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.Solver;
import org.goalpost.core.solver.SolverException;
import org.goalpost.core.solver.SolverMonitor;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.optimisation.integer.IntegerStrategy.GMICutConfiguration;
import org.ojalgo.optimisation.integer.NodeKey;
import org.ojalgo.type.context.NumberContext;

/** Solves with ojAlgo's simplex and branch-and-bound. */
public final class OjAlgoSolver implements Solver {
  private static final double CENTURY_MILLISECONDS = 3e12;

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.CONTINUOUS, Capability.INTEGERS);
  }

  @Override
  public Answer solve(Program program, Limits limits, SolverMonitor monitor) {
    long milliseconds = (long) Math.min(Math.ceil(1000 * limits.seconds()), CENTURY_MILLISECONDS);
    long deadline = System.currentTimeMillis() + milliseconds;
    Answer best = solveBelow(Double.POSITIVE_INFINITY, program, deadline);
    // Now and then ojAlgo's branching prunes the optimum, so we ask for better until there is none.
    while (best.kind() == Kind.OPTIMAL && program.hasIntegers()) {
      double value = program.objective().value(best.values());
      double step = 1e-6 + 1e-11 * Math.abs(value);
      monitor.progress(value, Double.NEGATIVE_INFINITY);
      Answer next = solveBelow(value - step, program, deadline);
      if (next.hasValues() && program.objective().value(next.values()) < value - step / 2) {
        best = next;
      } else if (next.kind() == Kind.STOPPED || next.kind() == Kind.FEASIBLE) {
        return Answer.feasible(best.values(), Double.NEGATIVE_INFINITY);
      } else {
        break;
      }
    }
    return best;
  }

  private static Answer solveBelow(double ceiling, Program program, long deadline) {
    long milliseconds = Math.max(1, deadline - System.currentTimeMillis());
    ExpressionsBasedModel model = model(program, options(milliseconds));
    if (Double.isFinite(ceiling)) {
      add(model, program.objective()).upper(ceiling);
    }
    Optimisation.Result result = model.minimise();
    return answer(result, System.currentTimeMillis() >= deadline);
  }

  @SuppressWarnings("unchecked") // ojAlgo takes its comparators as generic varargs.
  private static Optimisation.Options options(long milliseconds) {
    Optimisation.Options options = new Optimisation.Options();
    options.time_abort = milliseconds;
    options.time_suffice = milliseconds;
    // The contract tests show two traps in ojAlgo's defaults. It stops at five digits and calls
    // that optimal; and its Gomory cuts can cut off the optimum, so no row may qualify for one.
    return options.integer(
        IntegerStrategy.DEFAULT
            .withGapTolerance(NumberContext.of(13, 9))
            .withGMICutConfiguration(new GMICutConfiguration().withFractionality(0.5))
            .withPriorityDefinitions(NodeKey.MIN_OBJECTIVE)
            .withParallelism(() -> 1));
  }

  private static ExpressionsBasedModel model(Program program, Optimisation.Options options) {
    ExpressionsBasedModel model = new ExpressionsBasedModel(options);
    for (Program.Column column : program.columns()) {
      limit(model.addVariable().integer(column.integer()), column.lower(), column.upper());
    }
    for (Program.Row row : program.rows()) {
      limit(add(model, row.terms()), row.lower(), row.upper());
    }
    add(model, program.objective()).weight(1);
    return model;
  }

  private static Expression add(ExpressionsBasedModel model, Linear terms) {
    Expression sum = model.addExpression();
    for (int term = 0; term < terms.size(); term++) {
      sum.set(terms.variable(term), terms.coefficient(term));
    }
    return sum;
  }

  private static void limit(ModelEntity<?> entity, double lower, double upper) {
    if (Double.isFinite(lower)) {
      entity.lower(lower);
    }
    if (Double.isFinite(upper)) {
      entity.upper(upper);
    }
  }

  private static Answer answer(Optimisation.Result result, boolean outOfTime) {
    Optimisation.State state = result.getState();
    if (outOfTime) {
      // A search that was cut short proves nothing, whatever state it is left in.
      return state.isFeasible()
          ? Answer.feasible(result.toRawCopy1D(), Double.NEGATIVE_INFINITY)
          : Answer.none(Kind.STOPPED);
    }
    return switch (state) {
      case OPTIMAL, DISTINCT -> Answer.optimal(result.toRawCopy1D());
      case FEASIBLE -> Answer.feasible(result.toRawCopy1D(), Double.NEGATIVE_INFINITY);
      // ojAlgo does not always tell the two apart. Goalpost will.
      case INFEASIBLE, UNBOUNDED -> Answer.none(Kind.INFEASIBLE_OR_UNBOUNDED);
      default -> throw new SolverException("ojAlgo ended in the state " + state);
    };
  }
}
