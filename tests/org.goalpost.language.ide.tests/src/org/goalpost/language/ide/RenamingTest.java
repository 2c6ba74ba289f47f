package org.goalpost.language.ide;

import static org.goalpost.language.ide.Typed.CHAIN;
import static org.goalpost.language.ide.Typed.SHOP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.goalpost.core.InputException;
import org.goalpost.language.source.Replacement;
import org.junit.jupiter.api.Test;

class RenamingTest {
  private static String renamed(String text, String piece, String name) {
    Typed typed = Typed.in(text, piece);
    return Replacement.apply(text, Renaming.rename(typed.snapshot(), typed.caret(), name));
  }

  private static String refusal(String text, String piece, String name) {
    return assertThrows(InputException.class, () -> renamed(text, piece, name)).getMessage();
  }

  @Test
  void changesTheDeclarationAndEveryUse() {
    assertEquals(SHOP.replace("make", "build"), renamed(SHOP, "5 * ma|ke", "build"));
    assertEquals(CHAIN.replace("\"North plant\"", "Oslo"), renamed(CHAIN, "\"Nor|th", "Oslo"));
  }

  @Test
  void quotesANameThatNeedsIt() {
    assertEquals(CHAIN.replace("Lyon", "\"Le Mans\""), renamed(CHAIN, "-> Lyon|", "Le Mans"));
  }

  @Test
  void leavesKeywordsOfTheSameSpelling() {
    assertEquals(
        CHAIN.replace("minimize cost", "minimize outlay"),
        renamed(CHAIN, "minimize |cost", "outlay"));
  }

  @Test
  void anIteratorIsRenamedInItsOwnSumOnly() {
    assertEquals(
        SHOP.replace("5 * make[i] for i", "5 * make[k] for k"), renamed(SHOP, "make[|i]", "k"));
  }

  @Test
  void aMemberIsRenamedWhereItIsUsed() {
    String text = SHOP + "constraint few: make[chair] <= 9\n";
    assertEquals(text.replace("chair", "stool"), renamed(text, "{|chair", "stool"));
  }

  @Test
  void refusesANameThatIsTaken() {
    assertTrue(refusal(SHOP, "|hours", "price").contains("Choose another name"));
  }

  @Test
  void refusesANameThatWouldQuietlyMeanSomethingElse() {
    String text = "model M\nparam n = 2\nvar x[1..3] >= 0\nminimize z: sum(n * x[i] for i in 1..3)";
    assertTrue(refusal(text, "param |n", "i").contains("Choose another name"));
  }

  @Test
  void refusesWhatIsNotTheModelsOwn() {
    assertTrue(refusal(CHAIN, "total|Cost", "x").contains("not declared in this file"));
    assertTrue(refusal(SHOP, "= 4|00", "x").contains("no name here"));
    assertTrue(refusal(SHOP, "|hours", " ").contains("empty"));
    assertTrue(refusal(SHOP + "goal :", "|hours", "x").contains("syntax error"));
  }
}
