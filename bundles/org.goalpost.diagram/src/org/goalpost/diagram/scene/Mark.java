package org.goalpost.diagram.scene;

import java.util.List;
import org.goalpost.core.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The worst that the checks found on an element. */
public enum Mark {
  NONE,
  WARNING,
  ERROR;

  static Mark of(@Nullable List<Diagnostic> diagnostics) {
    if (diagnostics == null) {
      return NONE;
    }
    return diagnostics.stream().anyMatch(d -> d.severity() == Diagnostic.Severity.ERROR)
        ? ERROR
        : WARNING;
  }
}
