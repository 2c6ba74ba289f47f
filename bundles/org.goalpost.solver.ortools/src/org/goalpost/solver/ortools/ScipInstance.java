package org.goalpost.solver.ortools;

import static org.goalpost.solver.ortools.ScipApi.INFINITY;

import java.util.Arrays;
import java.util.Optional;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Limits;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.SolverException;
import org.goalpost.core.solver.SolverMonitor;

/** One instance of SCIP, which solves one program after another. */
final class ScipInstance {
  private static final ThreadLocal<Reports> REPORTS = new ThreadLocal<>();

  /** One for all instances, since each listener costs native code that only the collector frees. */
  private static final ScipApi.Listener LISTENER =
      (scip, handler, event, data) -> {
        Reports reports = REPORTS.get();
        if (reports.isDue()) {
          reports.send(
              fromScip(ScipApi.SCIPgetPrimalbound(scip)), fromScip(ScipApi.SCIPgetDualbound(scip)));
        }
        return ScipApi.OKAY;
      };

  private final long scip;
  private final long handler;

  ScipInstance() {
    long[] made = new long[1];
    check(ScipApi.SCIPcreate(made));
    scip = made[0];
    ScipApi.SCIPsetMessagehdlrQuiet(scip, 1);
    check(ScipApi.SCIPincludeDefaultPlugins(scip));
    check(ScipApi.SCIPincludeEventhdlrBasic(scip, made, "progress", "", LISTENER, 0));
    handler = made[0];
    // Ctrl-C belongs to Goalpost. Columns and rows have no names to look up.
    check(ScipApi.SCIPsetBoolParam(scip, "misc/catchctrlc", 0));
    check(ScipApi.SCIPsetBoolParam(scip, "misc/usevartable", 0));
    check(ScipApi.SCIPsetBoolParam(scip, "misc/useconstable", 0));
  }

  /** After an exception, the instance is fit only to be freed. */
  Answer solve(Program program, Limits limits, SolverMonitor monitor, double tolerance) {
    check(ScipApi.SCIPsetRealParam(scip, "numerics/feastol", tolerance));
    check(ScipApi.SCIPsetRealParam(scip, "limits/time", toScip(limits.seconds())));
    check(ScipApi.SCIPsetRealParam(scip, "limits/gap", limits.gap()));
    long nodes = limits.nodes() < Integer.MAX_VALUE ? limits.nodes() : -1;
    check(ScipApi.SCIPsetLongintParam(scip, "limits/nodes", nodes));
    check(ScipApi.SCIPsetIntParam(scip, "randomization/randomseedshift", Programs.seed(limits)));
    check(ScipApi.SCIPcreateProbBasic(scip, ""));
    long[] variables = addColumns(program);
    program.rows().forEach(row -> addRow(row, variables));
    if (program.hasIntegers()) {
      Programs.start(program).ifPresent(values -> startAt(values, variables));
    }
    // This makes the linear solver, which another thread may interrupt from here on.
    check(ScipApi.SCIPtransformProb(scip));
    long events = ScipApi.ON_NODE_FOCUSED | ScipApi.ON_LP_SOLVED;
    check(ScipApi.SCIPcatchEvent(scip, events, handler, 0, 0));
    REPORTS.set(new Reports(monitor));
    try (StopRelay relay = new StopRelay(monitor, () -> ScipApi.SCIPinterruptLP(scip, 1))) {
      check(ScipApi.SCIPsolve(scip));
    } finally {
      REPORTS.remove();
    }
    Answer answer = answer(variables);
    check(ScipApi.SCIPfreeProb(scip));
    return answer;
  }

  void free() {
    ScipApi.SCIPfree(new long[] {scip});
  }

  private long[] addColumns(Program program) {
    double[] costs = Programs.costs(program);
    long[] variables = new long[costs.length];
    long[] made = new long[1];
    for (int j = 0; j < costs.length; j++) {
      Program.Column column = program.columns().get(j);
      int type = column.integer() ? ScipApi.INTEGER : ScipApi.CONTINUOUS;
      check(
          ScipApi.SCIPcreateVarBasic(
              scip, made, "", toScip(column.lower()), toScip(column.upper()), costs[j], type));
      variables[j] = made[0];
      check(ScipApi.SCIPaddVar(scip, made[0]));
      check(ScipApi.SCIPreleaseVar(scip, made));
    }
    return variables;
  }

  private void addRow(Program.Row row, long[] variables) {
    Linear terms = row.terms();
    long[] used = new long[terms.size()];
    double[] coefficients = new double[terms.size()];
    Arrays.setAll(used, t -> variables[terms.variable(t)]);
    Arrays.setAll(coefficients, terms::coefficient);
    long[] made = new long[1];
    double lower = toScip(row.lower());
    double upper = toScip(row.upper());
    check(
        ScipApi.SCIPcreateConsBasicLinear(
            scip, made, "", used.length, used, coefficients, lower, upper));
    check(ScipApi.SCIPaddCons(scip, made[0]));
    check(ScipApi.SCIPreleaseCons(scip, made));
  }

  private void startAt(double[] values, long[] variables) {
    long[] made = new long[1];
    check(
        values.length == variables.length
            ? ScipApi.SCIPcreateOrigSol(scip, made, 0)
            : ScipApi.SCIPcreatePartialSol(scip, made, 0));
    check(ScipApi.SCIPsetSolVals(scip, made[0], values.length, variables, values));
    check(ScipApi.SCIPaddSolFree(scip, made, new int[1]));
  }

  private Answer answer(long[] variables) {
    int status = ScipApi.SCIPgetStatus(scip);
    Optional<double[]> values = bestValues(variables);
    return switch (status) {
      case ScipApi.STATUS_OPTIMAL -> Answer.optimal(values.orElseThrow());
      case ScipApi.STATUS_INFEASIBLE -> Answer.none(Answer.Kind.INFEASIBLE);
      case ScipApi.STATUS_UNBOUNDED -> Answer.none(Answer.Kind.UNBOUNDED);
      case ScipApi.STATUS_INFEASIBLE_OR_UNBOUNDED ->
          Answer.none(Answer.Kind.INFEASIBLE_OR_UNBOUNDED);
      case ScipApi.STATUS_INTERRUPT,
          ScipApi.STATUS_NODE_LIMIT,
          ScipApi.STATUS_TIME_LIMIT,
          ScipApi.STATUS_GAP_LIMIT ->
          values
              .map(best -> Answer.feasible(best, fromScip(ScipApi.SCIPgetDualbound(scip))))
              .orElse(Answer.none(Answer.Kind.STOPPED));
      default -> throw new SolverException("SCIP ended with status " + status);
    };
  }

  private Optional<double[]> bestValues(long[] variables) {
    long solution = ScipApi.SCIPgetBestSol(scip);
    if (solution == 0) {
      return Optional.empty();
    }
    double[] values = new double[variables.length];
    check(ScipApi.SCIPgetSolVals(scip, solution, values.length, variables, values));
    return Optional.of(values);
  }

  private static double toScip(double value) {
    return Math.max(-INFINITY, Math.min(INFINITY, value));
  }

  private static double fromScip(double value) {
    return Math.abs(value) >= INFINITY ? value * Double.POSITIVE_INFINITY : value;
  }

  private static void check(int code) {
    if (code != ScipApi.OKAY) {
      throw new SolverException("SCIP gave up (code " + code + "); try another solver");
    }
  }
}
