package org.goalpost.language.ide;

import static org.goalpost.language.ide.Typed.CHAIN;
import static org.goalpost.language.ide.Typed.SHOP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.InputException;
import org.goalpost.language.source.Replacement;
import org.goalpost.language.source.Span;
import org.junit.jupiter.api.Test;

/** Quick fixes, formatting and comments. */
class ChangingTest {
  private static Map<String, String> fixes(String text) {
    Snapshot snapshot = Typed.snapshot(text);
    Map<String, String> results = new LinkedHashMap<>();
    for (QuickFix fix : QuickFix.of(snapshot, snapshot.findings().get(0))) {
      results.put(fix.label(), Replacement.apply(text, List.of(fix.change())));
    }
    return results;
  }

  private static String toggled(String text, int offset, int length) {
    return Replacement.apply(text, Commenting.toggle(text, new Span(offset, length)));
  }

  @Test
  void didYouMean() {
    assertEquals(SHOP, fixes(SHOP.replace("<= hours", "<= huors")).get("Change to 'hours'"));
    assertEquals(CHAIN, fixes(CHAIN.replace("-> Lyon", "-> Lion")).get("Change to 'Lyon'"));
    assertEquals(CHAIN, fixes(CHAIN.replace("capacity", "capacty")).get("Change to 'capacity'"));
  }

  @Test
  void anUnknownNameCanBeDeclaredWithTheValueLeftToTheUser() {
    String text = SHOP.replace("<= hours", "<= overtime");
    assertEquals(
        text.replace("constraint", "param overtime = \nconstraint"),
        fixes(text).get("Declare param 'overtime'"));
  }

  @Test
  void anUnknownSiteCanBeDeclared() {
    String text = CHAIN.replace("minimize", "link Vineyard -> Depot\nminimize");
    assertEquals(
        text.replace("link Vineyard -> Depot", "warehouse Depot\nlink Vineyard -> Depot"),
        fixes(text).get("Declare warehouse 'Depot'"));
  }

  @Test
  void formattingTouchesOnlyTheGapsThatAreWrong() {
    String text = "model M\nparam   p=2 // two\n";
    List<Replacement> change = Formatting.of(Typed.snapshot(text));
    assertEquals("model M\nparam p = 2 // two\n", Replacement.apply(text, change));
    assertTrue(change.stream().allMatch(part -> part.text().isBlank()), change::toString);
    assertThrows(InputException.class, () -> Formatting.of(Typed.snapshot("model M\nparam =")));
  }

  @Test
  void commentsToggleOverTheSelectedLines() {
    assertEquals("  // a\r\n\r\n  //   b\r\nc", toggled("  a\r\n\r\n    b\r\nc", 0, 14));
    assertEquals("a\nb", toggled("// a\n//b", 0, 8));
    assertEquals("// // a\n// b", toggled("// a\nb", 0, 6));
    assertEquals("", toggled("", 0, 0));
  }
}
