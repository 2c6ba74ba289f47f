package org.goalpost.core;

/**
 * Something wrong or doubtful in the user's input.
 *
 * @param cause what is wrong, with the offending value
 * @param advice what to do about it; may be empty
 */
public record Diagnostic(Severity severity, SourceLocation location, String cause, String advice) {
  /** Whether the input can still be used. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** A fault that makes the input unusable. */
  public static Diagnostic error(SourceLocation location, String cause, String advice) {
    return new Diagnostic(Severity.ERROR, location, cause, advice);
  }

  /** A doubt that does not stop a run. */
  public static Diagnostic warning(SourceLocation location, String cause, String advice) {
    return new Diagnostic(Severity.WARNING, location, cause, advice);
  }

  /** Reads {@code file:line:column: cause}, with the advice on a line of its own. */
  @Override
  public String toString() {
    String place = location.toString();
    return (place.isEmpty() ? "" : place + ": ")
        + (severity == Severity.WARNING ? "warning: " : "")
        + cause
        + (advice.isEmpty() ? "" : "\n  " + advice);
  }
}
