package org.goalpost.language.ide;

import static org.goalpost.language.ide.Typed.CHAIN;
import static org.goalpost.language.ide.Typed.SHOP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.goalpost.language.source.ModelText;
import org.junit.jupiter.api.Test;

class CompletionTest {
  private static List<String> offered(String marked) {
    Typed typed = Typed.of(marked);
    return Completion.at(ModelText.of(typed.text()), typed.caret()).proposals().stream()
        .map(Proposal::text)
        .toList();
  }

  private static void assertOffers(String marked, String wanted, String unwanted) {
    List<String> offered = offered(marked);
    assertTrue(offered.containsAll(List.of(wanted.split(" "))), offered::toString);
    assertTrue(Collections.disjoint(offered, List.of(unwanted.split(" "))), offered::toString);
  }

  @Test
  void anEmptyFileGetsTheHeaders() {
    assertOffers("|", "model supply", "param plant");
    assertEquals(List.of("chain"), offered("supply |"));
  }

  @Test
  void aNewLineGetsTheStatementsOfItsKindOfModel() {
    assertOffers(SHOP + "|", "param goal minimize", "plant link hours weight");
    assertOffers(CHAIN + "|", "param goal plant link", "capacity Lyon");
    assertEquals(List.of("warehouse"), offered(CHAIN + "ware|"));
  }

  @Test
  void aFormulaGetsNamesAndFunctions() {
    assertOffers(SHOP + "goal g: |", "make price hours profit sum()", "labour param weight");
    assertEquals(List.of("hours"), offered(SHOP + "goal g: 2 * HOU|"));
  }

  @Test
  void theDomainsVocabularyIsKnown() {
    assertOffers(CHAIN + "minimize risk: variance(|", "totalCost flow open", "plant");
    assertOffers(SHOP + "minimize risk: |", "make", "totalCost");
  }

  @Test
  void bracesGetTheAttributesThatAreStillMissing() {
    assertOffers(CHAIN + "plant P { capacity 3, | }", "investment cost", "capacity demand Lyon");
    assertOffers(CHAIN + "customer C {\n|\n}", "demand shortage", "capacity plant");
  }

  @Test
  void aLinkGetsTheSitesInQuotesWhereNeeded() {
    assertEquals(List.of("Vineyard", "\"North plant\"", "Lyon"), offered(CHAIN + "link |"));
    assertEquals(List.of("\"North plant\""), offered(CHAIN + "link Vineyard -> \"No|"));
  }

  @Test
  void aSubscriptGetsTheIteratorFirstEvenIfThatComesLater() {
    assertEquals(
        List.of("k", "chair", "table"),
        offered(SHOP + "goal g: sum(make[|] for k in Items) >= 1").subList(0, 3));
  }

  @Test
  void onlySetsFollowInAndBy() {
    assertEquals(List.of("Items"), offered(SHOP + "goal g: sum(make[k] for k in |"));
    assertEquals(List.of("Items"), offered(SHOP + "var stock[|"));
    assertOffers(CHAIN + "supplier S { supply [1, 2] by | }", "economy", "Lyon totalCost");
  }

  @Test
  void aWordThatStartsStatementsOnlyInAnotherKindOfModelIsJustAName() {
    String text = SHOP + "param plant = 1\ngoal g: 2 *\n  plant + hou|";
    assertEquals(List.of("hours"), offered(text));
  }

  @Test
  void aGoalGetsItsOptions() {
    assertOffers(SHOP + "goal g: profit >= 5 |", "weight priority tolerance", "param make");
  }

  @Test
  void aSyntaxErrorElsewhereDoesNotMatter() {
    assertEquals(List.of("hours"), offered(SHOP.replace("[45, 80]", "[45, ") + "goal g: hou|"));
  }

  @Test
  void commentsAndNewNamesGetNothing() {
    assertEquals(List.of(), offered(SHOP + "// pro|"));
    assertEquals(List.of(), offered(SHOP + "param |"));
  }
}
