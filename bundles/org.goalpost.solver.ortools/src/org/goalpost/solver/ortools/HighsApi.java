package org.goalpost.solver.ortools;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The functions of {@code highs_c_api.h} that Goalpost calls. OR-Tools' own wrapper of the same
 * library gives wrong duals and no bound, and can be neither stopped nor given a start.
 */
final class HighsApi {
  static final int ERROR = -1;
  static final int ROW_WISE = 2;
  static final int MINIMIZE = 1;
  static final int PRIMAL_SIMPLEX = 4;
  static final int SOLUTION_FEASIBLE = 2;

  static final int STATUS_OPTIMAL = 7;
  static final int STATUS_INFEASIBLE = 8;
  static final int STATUS_UNBOUNDED_OR_INFEASIBLE = 9;
  static final int STATUS_UNBOUNDED = 10;
  static final int STATUS_TIME_LIMIT = 13;
  static final int STATUS_NODE_LIMIT = 16;
  static final int STATUS_INTERRUPT = 17;

  static final int ON_SIMPLEX_ITERATION = 1;
  static final int ON_SEARCH_STEP = 6;

  /** What HiGHS calls as it works. The first field of {@code reply} asks it to stop. */
  public interface Listener extends Callback {
    /** Hears of one step. */
    void invoke(int event, long message, long state, long reply, long userData);
  }

  private HighsApi() {}

  static void bind(Path library) {
    Native.register(HighsApi.class, NativeLibrary.getInstance(library.toString()));
    NativeOutput.discard();
  }

  static native long Highs_create();

  static native void Highs_destroy(long highs);

  static native int Highs_setBoolOptionValue(long highs, String option, int value);

  static native int Highs_setIntOptionValue(long highs, String option, int value);

  static native int Highs_setDoubleOptionValue(long highs, String option, double value);

  static native int Highs_setStringOptionValue(long highs, String option, String value);

  static native int Highs_passMip(
      long highs,
      int columns,
      int rows,
      int terms,
      int format,
      int sense,
      double offset,
      double[] costs,
      double[] columnLower,
      double[] columnUpper,
      double[] rowLower,
      double[] rowUpper,
      int[] rowStarts,
      int[] indices,
      double[] coefficients,
      int @Nullable [] integrality);

  static native int Highs_changeColsCostByRange(long highs, int first, int last, double[] costs);

  static native int Highs_changeColsBoundsByRange(
      long highs, int first, int last, double[] lower, double[] upper);

  static native int Highs_changeRowsBoundsBySet(
      long highs, int count, int[] rows, double[] lower, double[] upper);

  static native double Highs_getRunTime(long highs);

  static native int Highs_setSparseSolution(long highs, int count, int[] columns, double[] values);

  static native int Highs_setCallback(long highs, Listener listener, long userData);

  static native int Highs_startCallback(long highs, int event);

  static native Pointer Highs_getCallbackDataOutItem(long state, String item);

  static native int Highs_run(long highs);

  static native int Highs_getModelStatus(long highs);

  static native int Highs_getIntInfoValue(long highs, String item, int[] value);

  static native int Highs_getDoubleInfoValue(long highs, String item, double[] value);

  static native int Highs_getSolution(
      long highs,
      double @Nullable [] columnValues,
      double @Nullable [] columnDuals,
      double @Nullable [] rowValues,
      double @Nullable [] rowDuals);
}
