package org.goalpost.engine;

import java.util.List;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.registry.PluginException;
import org.goalpost.core.solver.SolverException;

/** Anything that was thrown, in words for the user and with the command's exit status. */
public record Failure(int exitStatus, List<Diagnostic> diagnostics) {
  /** The user's file or request cannot be used. */
  public static final int BAD_INPUT = 2;

  /** Goalpost, a solver or another plug-in is at fault. */
  public static final int OUR_FAULT = 3;

  /** Describes a fault. Its stack trace is printed only if {@code GOALPOST_DEBUG} is set. */
  public static Failure of(Throwable fault) {
    if (System.getenv("GOALPOST_DEBUG") != null) {
      fault.printStackTrace();
    }
    if (fault instanceof InputException refusal) {
      return new Failure(BAD_INPUT, refusal.diagnostics());
    }
    if (fault instanceof OutOfMemoryError) {
      return ours(
          "there is not enough memory: Java may use "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB",
          "Allow more, for instance with GOALPOST_JAVA_OPTS=-Xmx8g, or make the model smaller.");
    }
    Throwable inner =
        fault instanceof PluginException && fault.getCause() instanceof SolverException cause
            ? cause
            : fault;
    if (inner instanceof SolverException) {
      return ours(
          String.valueOf(inner.getMessage()), "Try another solver; see: goalpost list solvers");
    }
    String report = "Please report it, with what a run under GOALPOST_DEBUG=1 prints.";
    return ours(
        fault instanceof PluginException
            ? String.valueOf(fault.getMessage())
            : "Goalpost has a fault of its own: " + fault,
        report);
  }

  private static Failure ours(String cause, String advice) {
    return new Failure(OUR_FAULT, List.of(Diagnostic.error(SourceLocation.NONE, cause, advice)));
  }
}
