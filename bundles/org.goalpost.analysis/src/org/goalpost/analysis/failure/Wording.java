package org.goalpost.analysis.failure;

import org.goalpost.core.SourceLocation;

/** Pieces of the sentences and tables of a diagnosis. */
final class Wording {
  private Wording() {}

  /** A table's cell for a line, empty for what no file states. */
  static Object line(SourceLocation location) {
    return location.line() > 0 ? (Object) location.line() : "";
  }
}
