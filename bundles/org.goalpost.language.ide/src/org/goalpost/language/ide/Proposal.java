package org.goalpost.language.ide;

import java.util.Locale;
import java.util.Optional;
import org.goalpost.language.source.Symbol;

/**
 * One way to go on from the caret.
 *
 * @param text what replaces the word being typed
 * @param caret where in that text the caret goes
 * @param kind what it names; empty for a keyword
 */
public record Proposal(
    String label, String text, int caret, Optional<Symbol.Kind> kind, Explanation explanation) {
  /** Whether it fits what has been typed so far, in any case, with or without an opening quote. */
  public boolean matches(String typed) {
    String start = typed.startsWith("\"") ? typed.substring(1) : typed;
    return label.toLowerCase(Locale.ROOT).startsWith(start.toLowerCase(Locale.ROOT));
  }
}
