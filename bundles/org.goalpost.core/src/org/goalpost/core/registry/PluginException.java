package org.goalpost.core.registry;

import org.goalpost.core.solver.SolverException;

/** A solver, method, domain or format failed. Its message names the plug-in. Exit status 3. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Reads {@code solver x (plug-in y) failed: cause}. */
  public PluginException(Extension<?> culprit, String what, Throwable cause) {
    super(culprit + " (plug-in " + culprit.plugin() + ") " + what + ": " + reason(cause), cause);
  }

  private static String reason(Throwable fault) {
    Throwable cause = fault.getCause();
    if (fault instanceof SolverException) {
      return String.valueOf(fault.getMessage());
    }
    return cause == null ? fault.toString() : reason(cause);
  }
}
