package org.goalpost.solver.ortools;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.nio.file.Path;

/**
 * The functions of SCIP 10 that Goalpost calls; the constants differ in other versions. OR-Tools'
 * own wrapper of the same library reports no progress, and cannot stop it inside a linear program.
 */
final class ScipApi {
  static final int OKAY = 1;
  static final double INFINITY = 1e20;

  static final int INTEGER = 1;
  static final int CONTINUOUS = 3;

  static final int STATUS_OPTIMAL = 1;
  static final int STATUS_INFEASIBLE = 2;
  static final int STATUS_UNBOUNDED = 3;
  static final int STATUS_INFEASIBLE_OR_UNBOUNDED = 4;
  static final int STATUS_INTERRUPT = 10;
  static final int STATUS_NODE_LIMIT = 20;
  static final int STATUS_TIME_LIMIT = 23;
  static final int STATUS_GAP_LIMIT = 25;

  static final long ON_NODE_FOCUSED = 0x100000;
  static final long ON_LP_SOLVED = 0x8000000;

  /** What SCIP calls as it works. */
  public interface Listener extends Callback {
    /** Hears of one event, and returns {@link #OKAY}. */
    int invoke(long scip, long handler, long event, long data);
  }

  private ScipApi() {}

  static void bind(Path library) {
    Native.register(ScipApi.class, NativeLibrary.getInstance(library.toString()));
    // A failure comes back as a code; its trace through SCIP's sources would only alarm.
    SCIPmessageSetErrorPrinting(0, 0);
  }

  static native void SCIPmessageSetErrorPrinting(long printer, long data);

  static native int SCIPcreate(long[] scip);

  static native int SCIPfree(long[] scip);

  static native int SCIPincludeDefaultPlugins(long scip);

  static native void SCIPsetMessagehdlrQuiet(long scip, int quiet);

  static native int SCIPincludeEventhdlrBasic(
      long scip, long[] handler, String name, String description, Listener listener, long data);

  static native int SCIPsetBoolParam(long scip, String name, int value);

  static native int SCIPsetIntParam(long scip, String name, int value);

  static native int SCIPsetLongintParam(long scip, String name, long value);

  static native int SCIPsetRealParam(long scip, String name, double value);

  static native int SCIPcreateProbBasic(long scip, String name);

  static native int SCIPfreeProb(long scip);

  static native int SCIPcreateVarBasic(
      long scip, long[] variable, String name, double lower, double upper, double cost, int type);

  static native int SCIPaddVar(long scip, long variable);

  static native int SCIPreleaseVar(long scip, long[] variable);

  static native int SCIPcreateConsBasicLinear(
      long scip,
      long[] row,
      String name,
      int terms,
      long[] variables,
      double[] coefficients,
      double lower,
      double upper);

  static native int SCIPaddCons(long scip, long row);

  static native int SCIPreleaseCons(long scip, long[] row);

  static native int SCIPcreateOrigSol(long scip, long[] solution, long heuristic);

  static native int SCIPcreatePartialSol(long scip, long[] solution, long heuristic);

  static native int SCIPsetSolVals(
      long scip, long solution, int count, long[] variables, double[] values);

  static native int SCIPaddSolFree(long scip, long[] solution, int[] stored);

  static native int SCIPtransformProb(long scip);

  static native int SCIPcatchEvent(long scip, long events, long handler, long data, long position);

  static native int SCIPsolve(long scip);

  static native int SCIPinterruptLP(long scip, int interrupt);

  static native int SCIPgetStatus(long scip);

  static native long SCIPgetBestSol(long scip);

  static native int SCIPgetSolVals(
      long scip, long solution, int count, long[] variables, double[] values);

  static native double SCIPgetPrimalbound(long scip);

  static native double SCIPgetDualbound(long scip);
}
