package org.goalpost.language.ide;

import java.util.List;
import java.util.stream.Collectors;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.text.Words;
import org.goalpost.language.source.Finding;

/** Diagnostics as sentences, for places that show the position by other means. */
public final class Messages {
  private static final int MOST = 8;

  private Messages() {}

  /** The cause and the advice, after the file and line if the fault lies in a table. */
  public static String of(Snapshot snapshot, Finding finding) {
    SourceLocation place = finding.diagnostic().location();
    boolean elsewhere = !place.file().isEmpty() && !place.file().equals(snapshot.source().file());
    return (elsewhere ? place + ": " : "") + Words.sentences(finding.diagnostic());
  }

  /** Why something was refused, with the place if there is one. */
  public static String sentences(InputException refusal) {
    return list(refusal.diagnostics());
  }

  /** A line for each, or for as many as a dialog can hold. */
  public static String list(List<Diagnostic> diagnostics) {
    int more = diagnostics.size() - MOST;
    return diagnostics.stream().limit(MOST).map(Messages::placed).collect(Collectors.joining("\n"))
        + (more > 0 ? "\nAnd " + more + " more." : "");
  }

  /** The place, if any, then the cause and the advice. */
  private static String placed(Diagnostic diagnostic) {
    String place = diagnostic.location().toString();
    return (place.isEmpty() ? "" : place + ": ") + Words.sentences(diagnostic);
  }
}
