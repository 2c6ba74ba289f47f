package org.goalpost.diagram;

import static org.goalpost.diagram.source.Attribute.CAPACITY;
import static org.goalpost.diagram.source.Attribute.COST;
import static org.goalpost.diagram.source.Attribute.DEMAND;
import static org.goalpost.diagram.source.Attribute.EXISTING;
import static org.goalpost.diagram.source.Attribute.EXPANSION;
import static org.goalpost.diagram.source.Attribute.EXPANSION_COST;
import static org.goalpost.diagram.source.Attribute.PRIORITY;
import static org.goalpost.diagram.source.Attribute.SUPPLY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.goalpost.core.InputException;
import org.goalpost.diagram.edit.AddLink;
import org.goalpost.diagram.edit.AddLinks;
import org.goalpost.diagram.edit.AddSite;
import org.goalpost.diagram.edit.Declare;
import org.goalpost.diagram.edit.Delete;
import org.goalpost.diagram.edit.Edit;
import org.goalpost.diagram.edit.Paste;
import org.goalpost.diagram.edit.Reconnect;
import org.goalpost.diagram.edit.Rename;
import org.goalpost.diagram.edit.SetAttribute;
import org.goalpost.diagram.edit.SetCell;
import org.goalpost.diagram.edit.SetMembers;
import org.goalpost.diagram.edit.SetMembers.Member;
import org.goalpost.diagram.edit.Vary;
import org.goalpost.diagram.source.Axis;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each edit against the text that a person would have typed. */
class EditsTest {
  private static final String TEXT =
      """
      supply chain Shop
      scenarios year { wet 0.4, dry 0.6 }

      supplier A   // the only one
      plant P {
        capacity   10, // per day
        cost [1, 2] by year
      }
      plant Q { existing }
      customer C { demand 5 }

      link A -> P cost 1
      link P  ->  C /* by rail */ cost 2

      constraint built: open[P] >= 0 // P stays in a comment
      minimize cost: mean(totalCost)
      """;
  private static final Source SHOP = Models.of(TEXT);
  private static final Element A = Element.of(Kind.SUPPLIER, "A");
  private static final Element P = Element.of(Kind.PLANT, "P");
  private static final Element Q = Element.of(Kind.PLANT, "Q");
  private static final Element C = Element.of(Kind.CUSTOMER, "C");
  private static final Element YEAR = Element.of(Kind.FACTOR, "year");

  /** The edit makes exactly these replacements, given in pairs. */
  private static void assertEdit(Edit edit, String... pairs) {
    String expected = TEXT;
    for (int i = 0; i < pairs.length; i += 2) {
      assertTrue(expected.contains(pairs[i]), pairs[i]);
      expected = expected.replace(pairs[i], pairs[i + 1]);
    }
    assertEquals(expected, edit.applyTo(SHOP).after().text());
  }

  private static void assertRefused(String reason, Edit edit, Source source) {
    String message = assertThrows(InputException.class, () -> edit.applyTo(source)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void theFirstSiteStartsAModel() {
    assertEquals(
        "// notes\nsupply chain model\n\nplant Plant1\n\nminimize cost: mean(totalCost)\n",
        AddSite.numbered(Models.of(""), Kind.PLANT).applyTo(Models.of("// notes")).after().text());
  }

  @Test
  void newStatementsJoinTheirKind() {
    assertEdit(new AddSite(Kind.SUPPLIER, "New York"), "one\n", "one\nsupplier \"New York\"\n");
    assertEdit(new AddLink("A", "Q"), "cost 2\n", "cost 2\nlink A -> Q\n");
    assertEdit(
        AddLinks.between(SHOP, Set.of(C, Q, P, A)),
        "cost 2\n",
        "cost 2\nlink A -> Q\nlink Q -> C\n");
    assertEdit(
        Declare.numbered(SHOP, Kind.OBJECTIVE),
        "Cost)\n",
        "Cost)\nminimize objective1: mean(totalCost)\n");
  }

  @Test
  void aNewNameReachesLinksAndFormulasButNotComments() {
    assertEdit(
        new Rename(P, "Mill"),
        "plant P",
        "plant Mill",
        "-> P",
        "-> Mill",
        "link P",
        "link Mill",
        "[P]",
        "[Mill]");
  }

  @Test
  void aSiteGoesWithItsLinksAndLeavesTheComments() {
    assertEdit(new Delete(Set.of(A)), "supplier A   ", "", "link A -> P cost 1\n", "");
    assertEdit(
        new Delete(Set.of(C)),
        "customer C { demand 5 }\n",
        "",
        "link P  ->  C /* by rail */ cost 2",
        "/* by rail */");
  }

  @Test
  void reconnectingChangesOneWord() {
    assertEdit(new Reconnect(Element.link("P", "C"), "Q", "C"), "link P", "link Q");
  }

  @Test
  void attributesAreSetAddedAndRemovedInPlace() {
    assertEdit(new SetAttribute(P, CAPACITY, "12"), "   10", "   12");
    assertEdit(new SetAttribute(A, SUPPLY, "7"), "supplier A", "supplier A { supply 7 }");
    assertEdit(new SetAttribute(Q, EXISTING, ""), "Q { existing }", "Q");
    assertEdit(new SetAttribute(P, CAPACITY, ""), "capacity   10, ", "");
    assertEdit(
        Edit.all(
            List.of(new SetAttribute(P, EXPANSION, "3"), new SetAttribute(P, EXPANSION_COST, "4"))),
        "by year\n",
        "by year,\n  expansion 3 at 4\n");
  }

  @Test
  void valuesVaryByScenario() {
    assertEdit(new SetCell(P, COST, 1, "2.5"), "[1, 2]", "[1, 2.5]");
    assertEdit(new Vary(C, DEMAND, Axis.all(SHOP)), "demand 5", "demand [5, 5] by year");
    assertEdit(new Vary(Q, COST, Axis.all(SHOP)), "existing", "existing, cost [0, 0] by year");
    assertEdit(new Vary(P, COST, List.of()), "[1, 2] by year", "1");
  }

  @Test
  void listsFollowTheirOutcomes() {
    assertEdit(
        new SetMembers(
            YEAR, List.of(new Member("dry", "hot", "0.7"), new Member("", "cold", "0.3"))),
        "wet 0.4, dry 0.6",
        "hot 0.7, cold 0.3",
        "[1, 2]",
        "[2, 2]");
  }

  @Test
  void pastedSitesGetNewNamesAndKeepTheLinksBetweenThem() {
    assertEdit(
        new Paste(Paste.copy(SHOP, Set.of(C, Q))),
        "existing }\n",
        "existing }\nplant Q2 { existing }\n",
        "5 }\n",
        "5 }\ncustomer C2 { demand 5 }\n");
    String text = new Paste(Paste.copy(SHOP, Set.of(A, P))).applyTo(SHOP).after().text();
    assertTrue(text.contains("cost 2\nlink A2 -> P2 cost 1\n"), text);
  }

  @Test
  void aGoalGetsAnotherPriority() {
    Source workshop = Models.example("workshop.goal");
    var edit = new SetAttribute(Element.of(Kind.GOAL, "delivery"), PRIORITY, "1");
    assertEquals(
        workshop.text().replace("priority 3", "priority 1"), edit.applyTo(workshop).after().text());
  }

  @Test
  void lineEndsStayAsTheyAre() {
    Source windows = Models.of(TEXT.replace("\n", "\r\n"));
    assertEquals(
        TEXT.replace("cost 2\n", "cost 2\nlink A -> Q\n").replace("\n", "\r\n"),
        new AddLink("A", "Q").applyTo(windows).after().text());
  }

  @Test
  void senselessEditsAreRefusedWithTheReason() {
    assertRefused("no link can start at a customer", new AddLink("C", "P"), SHOP);
    assertRefused("already a link from A to P", new AddLink("A", "P"), SHOP);
    assertRefused("the name Q is already used", new Rename(P, "Q"), SHOP);
    assertRefused("plant P is used by constraint built", new Delete(Set.of(P)), SHOP);
    assertRefused("nowhere", new SetAttribute(P, CAPACITY, "nowhere"), SHOP);
    assertRefused("no part of a model", new Paste("Dear Sir,"), SHOP);
    assertRefused(
        "syntax error on line 9", new AddLink("A", "Q"), Models.of(TEXT.replace("existing", "?")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1,000", "1 // x", "1 } plant Z { cost 1", "1 plant Z", "1, cost 3", "\"", "1 /*"})
  void aValueCannotReachOutOfItsPlace(String typed) {
    assertRefused("is not a number or a formula", new SetAttribute(Q, CAPACITY, typed), SHOP);
  }

  @Test
  void aLinkToNowhereCanBeMended() {
    Source faulty = Models.of(TEXT.replace("A -> P", "A -> Z"));
    assertEquals(
        TEXT, new Reconnect(Element.link("A", "Z"), "A", "P").applyTo(faulty).after().text());
  }
}
