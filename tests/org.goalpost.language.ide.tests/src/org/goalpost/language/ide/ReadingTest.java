package org.goalpost.language.ide;

import static org.goalpost.language.ide.Typed.CHAIN;
import static org.goalpost.language.ide.Typed.SHOP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.goalpost.core.registry.Extension;
import org.goalpost.language.ide.Colouring.Style;
import org.goalpost.language.source.Span;
import org.goalpost.model.supplychain.SupplyChainPackage;
import org.junit.jupiter.api.Test;

/** The services that show a model without changing it. */
class ReadingTest {
  private static Optional<Style> style(String text, String piece) {
    Typed typed = Typed.in(text, piece);
    return Colouring.of(typed.snapshot()).stream()
        .filter(token -> token.offset() == typed.caret())
        .map(Colouring.Coloured::style)
        .findFirst();
  }

  private static Explanation hover(String text, String piece) {
    Typed typed = Typed.in(text, piece);
    return Explanation.at(typed.snapshot(), typed.caret()).orElseThrow().explanation();
  }

  private static List<String> labels(List<Outline> entries) {
    return entries.stream().map(entry -> entry.label() + ":" + entry.detail()).toList();
  }

  @Test
  void aWordIsColouredByItsPart() {
    assertEquals(Optional.of(Style.KEYWORD), style(CHAIN, "|cost 6"));
    assertEquals(Optional.of(Style.AIM), style(CHAIN, "minimize |cost"));
    assertEquals(Optional.of(Style.MEMBER), style(CHAIN, "-> |\"North"));
    assertEquals(Optional.of(Style.DECISION), style(CHAIN, "|totalCost"));
    assertEquals(Optional.of(Style.FUNCTION), style(CHAIN, "|mean"));
    assertEquals(Optional.of(Style.DATA), style(SHOP, "<= |hours"));
    assertEquals(Optional.of(Style.COMMENT), style(SHOP, "|// Profit"));
    assertEquals(Optional.of(Style.NUMBER), style(SHOP, "|400"));
  }

  @Test
  void aHalfTypedLineLeavesTheRestAsItWas() {
    for (String line : List.of("param", "goal g: sum(", "par", "set S = {a,", "let x = \"a")) {
      String text = SHOP.replace("var make", line + "\nvar make");
      assertEquals(Optional.of(Style.KEYWORD), style(text, "|maximize"), line);
      assertEquals(Optional.of(Style.DATA), style(text, "<= |hours"), line);
      assertTrue(labels(Outline.of(Typed.snapshot(text))).contains("profit:maximize"), line);
    }
  }

  @Test
  void aHoverGivesValuesAndTheUsersComment() {
    Explanation price = hover(SHOP, "sum(pri|ce");
    assertEquals("price[Items]", price.title());
    assertTrue(price.value().matches("(?s).*45.*80.*"), price.value());
    assertEquals("Profit on one piece.", price.help());
  }

  @Test
  void aHoverExplainsKeywordsAndVocabulary() {
    assertEquals(
        EcoreUtil.getDocumentation(SupplyChainPackage.Literals.FACILITY__CAPACITY),
        hover(CHAIN, "capa|city").help());
    assertEquals(
        EcoreUtil.getDocumentation(SupplyChainPackage.Literals.PLANT),
        hover(CHAIN, "pl|ant").help());
    assertTrue(hover(CHAIN, "total|Cost").help().contains("Investment"));
  }

  @Test
  void aUseLeadsToItsDeclaration() {
    Typed typed = Typed.in(CHAIN, "-> Ly|on");
    assertEquals(
        Optional.of(new Span(CHAIN.indexOf("Lyon"), 4)),
        typed.snapshot().mentionAt(typed.caret()).orElseThrow().symbol().declaration());
  }

  @Test
  void theOutlineGathersLinks() {
    List<Outline> outline = Outline.of(Typed.snapshot(CHAIN));
    assertEquals(
        List.of(
            "economy:scenarios",
            "Vineyard:supplier",
            "North plant:plant",
            "Lyon:customer",
            "links:2",
            "cost:minimize"),
        labels(outline));
    assertEquals(
        List.of("Vineyard -> \"North plant\":link", "\"North plant\" -> Lyon:link"),
        labels(outline.get(4).children()));
  }

  @Test
  void longStatementsRunsOfLinksAndCommentsFold() {
    Snapshot snapshot = Typed.snapshot(CHAIN + "// one\n// two\n");
    assertEquals(
        List.of(new Fold(3, 6, false), new Fold(8, 9, false), new Fold(11, 12, true)),
        Fold.of(snapshot, Outline.of(snapshot)));
  }

  @Test
  void everyKindHasATemplateWithoutFaults() {
    assertTrue(
        Templates.kinds().stream()
            .map(Extension::id)
            .toList()
            .containsAll(List.of("algebra", "supplychain")));
    for (var kind : Templates.kinds()) {
      Snapshot snapshot = Typed.snapshot(Templates.text(kind, "My plan"));
      assertEquals(List.of(), snapshot.findings(), kind.id());
      assertEquals("My plan", snapshot.model().orElseThrow().getName());
    }
  }
}
