package org.goalpost.core;

import java.util.List;
import java.util.stream.Collectors;

/** The user's file or request cannot be used. Shown without a stack trace; exit status 2. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  /** Reports all that was found, in order. */
  public InputException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Reports one fault in a file. */
  public InputException(SourceLocation location, String cause, String advice) {
    this(List.of(Diagnostic.error(location, cause, advice)));
  }

  /** Reports one fault in the request, such as an option's value. */
  public InputException(String cause, String advice) {
    this(SourceLocation.NONE, cause, advice);
  }

  /** What is wrong, and where. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
