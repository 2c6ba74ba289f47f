package org.goalpost.language.source;

import java.util.List;
import org.goalpost.core.Diagnostic;

/**
 * A diagnostic with its place in the model's text. For a fault in a data file, the diagnostic names
 * that file and the span is the statement's reference to it.
 *
 * @param replacements texts that would probably mend it, each in place of the span
 */
public record Finding(Diagnostic diagnostic, Span span, List<String> replacements) {
  public Finding {
    replacements = List.copyOf(replacements);
  }

  public boolean isError() {
    return diagnostic.severity() == Diagnostic.Severity.ERROR;
  }
}
