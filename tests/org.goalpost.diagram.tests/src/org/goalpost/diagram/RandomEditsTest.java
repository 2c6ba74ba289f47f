package org.goalpost.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.eclipse.jface.text.Document;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.undo.DocumentUndoManager;
import org.goalpost.core.InputException;
import org.goalpost.diagram.edit.AddLink;
import org.goalpost.diagram.edit.AddSite;
import org.goalpost.diagram.edit.Delete;
import org.goalpost.diagram.edit.Edit;
import org.goalpost.diagram.edit.Reconnect;
import org.goalpost.diagram.edit.Rename;
import org.goalpost.diagram.edit.SetAttribute;
import org.goalpost.diagram.edit.SetMembers;
import org.goalpost.diagram.edit.TextChange;
import org.goalpost.diagram.layout.GoalLayout;
import org.goalpost.diagram.layout.NetworkLayout;
import org.goalpost.diagram.scene.GoalScene;
import org.goalpost.diagram.scene.NetworkScene;
import org.goalpost.diagram.source.Attribute;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Source;
import org.goalpost.diagram.source.Tokens;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Span;

/** Random edits leave valid text and every comment, and the editor's undo takes each one back. */
class RandomEditsTest {
  private static final int STEPS = 30;
  private static final Pattern COMMENT = Pattern.compile("note\\d+");
  private static final String UNTIDY =
      """
      // note1
      supply chain /* note2 */ "Odd one"
      products {red,
         white /* note3 */}
      scenarios year{wet .4, // note4
      \tdry .6}
      \tsupplier  A{supply[1,/* note5 */2]by year}
      supplier "B"{ }
      plant P { // note6
          capacity 10   , // note7
          expansion /* note8 */ 2 at // note9
             3,
          cost [red: [1, 2], white: [3, /* note10 */ 4]] by product by year
          // note11
      }
      warehouse W{existing}


      customer C { demand 5 , shortage 9 } /* note12
      */ link A->P,cost 1,capacity 4 // note13
      link /* note14 */ P -> // note15
         W
      link "W" -> C
      goal low: mean(totalCost) <= 50 /* note16 */ priority 2 weight 3
      minimize cost: mean(totalCost) // note17""";

  @Property(tries = 24, seed = "5", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void editsKeepTheTextValidAndCanBeUndone(@ForAll long seed) throws Exception {
    var random = new Random(seed);
    List<String> starts =
        List.of(
            "",
            UNTIDY,
            UNTIDY.replace("\n", "\r\n"),
            Models.example("wine.goal").text(),
            Models.example("workshop.goal").text());
    Source source = Models.of(starts.get(random.nextInt(starts.size())));
    var document = new Document(source.text());
    var history = new DocumentUndoManager(document);
    history.connect(this);
    history.setMaximalUndoLevel(STEPS + 1);
    List<String> texts = new ArrayList<>(List.of(source.text()));
    for (int tries = 0; texts.size() <= STEPS; tries++) {
      assertTrue(tries < 20 * STEPS, "nearly every edit is refused");
      Edit edit = new RandomEdits(random).next(source);
      Edit.Applied applied;
      try {
        applied = edit.applyTo(source);
      } catch (InputException refusal) {
        assertRefusedWithReason(edit, source);
        continue;
      }
      if (!applied.change().splices().isEmpty()) {
        check(edit, source, applied.after());
        source = applied.after();
        apply(applied.change(), document, history);
        assertEquals(source.text(), document.get());
        texts.add(source.text());
      }
    }
    for (int step = STEPS - 1; step >= 0; step--) {
      history.undo();
      assertEquals(texts.get(step), document.get());
    }
    assertFalse(history.undoable());
    for (int step = 1; step <= STEPS; step++) {
      history.redo();
      assertEquals(texts.get(step), document.get());
    }
    history.disconnect(this);
    var goals = new GoalScene(source);
    assertEquals(
        goals.scene().nodes().size(), GoalLayout.of(goals.scene(), goals.levels()).boxes().size());
    var network = NetworkScene.of(source);
    assertEquals(network.nodes().size(), Set.copyOf(NetworkLayout.of(network).values()).size());
  }

  /** The last check must never be what hides an edit that writes nonsense. */
  private static void assertRefusedWithReason(Edit edit, Source source) {
    String text;
    try {
      text = edit.plan(source).applyTo(source.text());
    } catch (InputException refusedAtOnce) {
      return;
    }
    assertFalse(Models.of(text).isBroken(), () -> edit + "\n" + text);
  }

  private static void apply(TextChange change, Document document, DocumentUndoManager history)
      throws Exception {
    var all = new MultiTextEdit();
    change
        .splices()
        .forEach(each -> all.addChild(new ReplaceEdit(each.offset(), each.length(), each.text())));
    history.beginCompoundChange();
    all.apply(document);
    history.endCompoundChange();
  }

  private static void check(Edit edit, Source before, Source after) {
    String context = edit + "\n" + before.text() + "\n=====\n" + after.text();
    ParsedModel parsed = ParsedModel.of(ModelText.of(after.text()));
    assertFalse(parsed.hasSyntaxErrors(), context);
    // Only "nothing to optimise" and the like may remain, which point at the header.
    parsed.analyze().findings().stream()
        .filter(finding -> finding.isError())
        .forEach(
            error -> assertEquals(Element.MODEL, after.elementAt(error.span().offset()), context));
    assertEquals(comments(before), comments(after), context);
    if (!before.isBlank()) {
      checkEffect(edit, before, after, context);
    }
    if (!(edit instanceof Rename || edit instanceof SetMembers)) {
      long changed =
          before.elements().stream()
              .filter(
                  each ->
                      after.find(each).isPresent()
                          && !written(before, each).equals(written(after, each)))
              .count();
      assertTrue(changed <= 1, context);
    }
  }

  private static void checkEffect(Edit edit, Source before, Source after, String context) {
    Set<Element> expected = new HashSet<>(before.elements());
    if (edit instanceof AddSite add) {
      expected.add(add.element());
    } else if (edit instanceof AddLink add) {
      expected.add(add.element());
    } else if (edit instanceof Reconnect move) {
      expected.remove(move.link());
      expected.add(Element.link(move.from(), move.to()));
    } else if (edit instanceof Delete delete) {
      for (Element gone : delete.elements()) {
        expected.removeIf(
            each -> each.equals(gone) || (gone.kind().isSite() && each.touches(gone.name())));
      }
    } else if (edit instanceof Rename rename) {
      expected.clear();
      before.elements().forEach(each -> expected.add(renamed(each, rename)));
    } else if (edit instanceof SetAttribute set) {
      String value =
          set.attribute() == Attribute.EXISTING && !set.value().isEmpty()
              ? "existing"
              : set.value();
      assertEquals(value, set.attribute().text(after.get(set.element())), context);
    } else {
      assertTrue(after.elements().containsAll(expected), context);
      return;
    }
    assertEquals(expected, after.elements(), context);
  }

  private static Element renamed(Element element, Rename rename) {
    String old = rename.element().name();
    if (element.kind() == Kind.LINK && rename.element().kind().isSite()) {
      return Element.link(
          element.name().equals(old) ? rename.name() : element.name(),
          element.target().equals(old) ? rename.name() : element.target());
    }
    return element.equals(rename.element()) ? Element.of(element.kind(), rename.name()) : element;
  }

  private static Set<String> comments(Source source) {
    return new HashSet<>(COMMENT.matcher(source.text()).results().map(MatchResult::group).toList());
  }

  private static String written(Source source, Element element) {
    Span span = Tokens.span(source.get(element));
    return source.text().substring(span.offset(), span.end());
  }
}
