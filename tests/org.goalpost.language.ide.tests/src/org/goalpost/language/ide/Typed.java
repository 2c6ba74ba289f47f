package org.goalpost.language.ide;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Span;

/** A text with a caret, which is written as a bar. */
record Typed(String text, int caret) {
  static final String SHOP =
      """
      model Shop
      set Items = {chair, table}
      // Profit on one piece.
      param price[Items] = [45, 80]
      param hours = 400
      var make[Items] >= 0
      constraint labour: sum(5 * make[i] for i in Items) <= hours
      maximize profit: sum(price[i] * make[i] for i in Items)
      """;

  static final String CHAIN =
      """
      supply chain Wine
      scenarios economy { boom 0.4, poor 0.6 }
      supplier Vineyard { supply 375 }
      plant "North plant" {
        investment 1000, capacity 315,
        cost [7, 6] by economy
      }
      customer Lyon { demand 200, shortage 100 }
      link Vineyard -> "North plant" cost 6
      link "North plant" -> Lyon cost 2
      minimize cost: mean(totalCost)
      """;

  static Typed of(String marked) {
    return new Typed(marked.replace("|", ""), marked.indexOf('|'));
  }

  /** The caret goes where the bar is in the first occurrence of a piece. */
  static Typed in(String text, String piece) {
    int start = text.indexOf(piece.replace("|", ""));
    assertTrue(start >= 0, piece);
    return new Typed(text, start + piece.indexOf('|'));
  }

  static Snapshot snapshot(String text) {
    return Snapshot.of(ModelText.of(text));
  }

  Snapshot snapshot() {
    return snapshot(text);
  }

  static String cut(String text, Span span) {
    return text.substring(span.offset(), span.end());
  }
}
