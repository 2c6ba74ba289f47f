package org.goalpost.core.solver;

/** A solver failed, or gave an answer that does not hold. Exit status 3. */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message is shown to the user. */
  public SolverException(String message) {
    super(message);
  }

  /** The message is shown to the user; the cause is not. */
  public SolverException(String message, Throwable cause) {
    super(message, cause);
  }
}
