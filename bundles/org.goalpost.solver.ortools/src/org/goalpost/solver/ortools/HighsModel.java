package org.goalpost.solver.ortools;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Figures;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.SolverException;
import org.goalpost.core.solver.SolverMonitor;

/** One instance of HiGHS, for one program on one thread. */
final class HighsModel implements AutoCloseable {
  private static final ThreadLocal<HighsModel> RUNNING = new ThreadLocal<>();

  /** One for all solves, since each listener costs native code that only the collector frees. */
  private static final HighsApi.Listener LISTENER =
      (event, message, state, reply, userData) -> RUNNING.get().hear(event, state, reply);

  private final long highs = HighsApi.Highs_create();
  private final Program program;
  private final SolverMonitor monitor;
  private final Reports reports;

  HighsModel(Program program, SolverMonitor monitor) {
    this.program = program;
    this.monitor = monitor;
    this.reports = new Reports(monitor);
  }

  void set(String option, boolean value) {
    check(HighsApi.Highs_setBoolOptionValue(highs, option, value ? 1 : 0), option);
  }

  void set(String option, int value) {
    check(HighsApi.Highs_setIntOptionValue(highs, option, value), option);
  }

  void set(String option, double value) {
    check(HighsApi.Highs_setDoubleOptionValue(highs, option, value), option);
  }

  void set(String option, String value) {
    check(HighsApi.Highs_setStringOptionValue(highs, option, value), option);
  }

  /** Hands over the whole program in one call. */
  void load() {
    List<Program.Column> columns = program.columns();
    List<Program.Row> rows = program.rows();
    int[] starts = new int[rows.size() + 1];
    for (int i = 0; i < rows.size(); i++) {
      starts[i + 1] = starts[i] + rows.get(i).terms().size();
    }
    int[] indices = new int[starts[rows.size()]];
    double[] coefficients = new double[indices.length];
    for (int i = 0; i < rows.size(); i++) {
      Linear terms = rows.get(i).terms();
      for (int t = 0; t < terms.size(); t++) {
        indices[starts[i] + t] = terms.variable(t);
        coefficients[starts[i] + t] = terms.coefficient(t);
      }
    }
    // HiGHS drops terms below this setting, but also takes it as its zero, so it stays if it can.
    if (Arrays.stream(coefficients).anyMatch(value -> Math.abs(value) <= 1e-9)) {
      set("small_matrix_value", 1e-12);
    }
    int status =
        HighsApi.Highs_passMip(
            highs,
            columns.size(),
            rows.size(),
            indices.length,
            HighsApi.ROW_WISE,
            HighsApi.MINIMIZE,
            0,
            Programs.costs(program),
            columns.stream().mapToDouble(Program.Column::lower).toArray(),
            columns.stream().mapToDouble(Program.Column::upper).toArray(),
            rows.stream().mapToDouble(Program.Row::lower).toArray(),
            rows.stream().mapToDouble(Program.Row::upper).toArray(),
            starts,
            indices,
            coefficients,
            program.hasIntegers()
                ? columns.stream().mapToInt(column -> column.integer() ? 1 : 0).toArray()
                : null);
    check(status, "the program: a coefficient is above 1e15, or a limit above 1e20");
  }

  /** Gives the loaded program other figures, and keeps the basis. */
  void change(Figures figures, boolean costsToo) {
    int last = figures.costs().length - 1;
    if (costsToo) {
      check(HighsApi.Highs_changeColsCostByRange(highs, 0, last, figures.costs()), "the costs");
    }
    check(
        HighsApi.Highs_changeColsBoundsByRange(highs, 0, last, figures.lower(), figures.upper()),
        "the bounds");
    int[] rows = IntStream.range(0, figures.rowLower().length).toArray();
    check(
        HighsApi.Highs_changeRowsBoundsBySet(
            highs, rows.length, rows, figures.rowLower(), figures.rowUpper()),
        "the limits");
  }

  /** The seconds of all its runs together, which is what its time limit counts. */
  double secondsUsed() {
    return HighsApi.Highs_getRunTime(highs);
  }

  /** Offers values for the first columns. */
  void startAt(double[] values) {
    int[] columns = IntStream.range(0, values.length).toArray();
    check(HighsApi.Highs_setSparseSolution(highs, values.length, columns, values), "the start");
  }

  /** Looks at the monitor on each event of this kind. */
  void listen(int event) {
    check(HighsApi.Highs_setCallback(highs, LISTENER, 0), "a callback");
    check(HighsApi.Highs_startCallback(highs, event), "a callback");
  }

  /** Solves, and returns the model status. */
  int run() {
    RUNNING.set(this);
    try {
      HighsApi.Highs_run(highs);
      return HighsApi.Highs_getModelStatus(highs);
    } finally {
      RUNNING.remove();
    }
  }

  boolean hasFeasibleValues() {
    int[] status = new int[1];
    HighsApi.Highs_getIntInfoValue(highs, "primal_solution_status", status);
    return status[0] == HighsApi.SOLUTION_FEASIBLE;
  }

  double[] values() {
    double[] values = new double[program.columns().size()];
    HighsApi.Highs_getSolution(highs, values, null, null, null);
    return values;
  }

  double[] duals() {
    double[] duals = new double[program.rows().size()];
    HighsApi.Highs_getSolution(highs, null, null, null, duals);
    return duals;
  }

  /** The lower bound that branching has proved. */
  double bound() {
    double[] bound = {Double.NEGATIVE_INFINITY};
    HighsApi.Highs_getDoubleInfoValue(highs, "mip_dual_bound", bound);
    return bound[0];
  }

  @Override
  public void close() {
    HighsApi.Highs_destroy(highs);
  }

  private void hear(int event, long state, long reply) {
    if (monitor.isStopped()) {
      new Pointer(reply).setInt(0, 1);
    } else if (event == HighsApi.ON_SEARCH_STEP && reports.isDue()) {
      reports.send(
          HighsApi.Highs_getCallbackDataOutItem(state, "mip_primal_bound").getDouble(0),
          HighsApi.Highs_getCallbackDataOutItem(state, "mip_dual_bound").getDouble(0));
    }
  }

  private static void check(int status, String what) {
    if (status == HighsApi.ERROR) {
      throw new SolverException("HiGHS refused " + what);
    }
  }
}
