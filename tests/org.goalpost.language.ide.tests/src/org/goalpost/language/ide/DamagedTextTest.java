package org.goalpost.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Replacement;
import org.goalpost.testing.Repository;

/** An editor sees every text on the way to a model, and each kind of model among the examples. */
class DamagedTextTest {
  private static final List<String> SLIPS =
      List.of(
          "", "", "\"", "/*", "(", "[", "{", "}", "\n", "\r\n", ",", "for", "é", "😀", "1e", "->");

  private static List<String> models() throws IOException {
    List<String> models = new ArrayList<>(List.of(Typed.SHOP, Typed.CHAIN));
    Templates.kinds().forEach(kind -> models.add(Templates.text(kind)));
    try (Stream<Path> files = Files.list(Repository.root().resolve("examples"))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".goal")).sorted().toList()) {
        // With tables or without, a text that is in no folder costs little to compile.
        models.add(Files.readString(file));
      }
    }
    return models;
  }

  @Property(tries = 120, seed = "4")
  void everyServiceAnswersWithinTheText(@ForAll Random random) throws IOException {
    List<String> models = models();
    String whole = models.get(random.nextInt(models.size()));
    int caret = random.nextInt(whole.length());
    int resume = random.nextInt(4) == 0 ? whole.length() : caret + random.nextInt(12);
    String text =
        whole.substring(0, caret)
            + SLIPS.get(random.nextInt(SLIPS.size()))
            + whole.substring(Math.min(resume, whole.length()));
    Snapshot snapshot = Typed.snapshot(text);

    int last = 0;
    for (Colouring.Coloured token : Colouring.of(snapshot)) {
      assertTrue(token.offset() >= last && token.length() > 0, text);
      last = token.offset() + token.length();
    }
    assertTrue(last <= text.length(), text);
    List<Outline> outline = Outline.of(snapshot);
    for (Outline entry : outline) {
      assertTrue(entry.span().touches(entry.nameSpan().end()), text);
      assertFalse(Typed.cut(text, entry.nameSpan()).isBlank(), text);
    }
    for (Fold fold : Fold.of(snapshot, outline)) {
      assertTrue(fold.lastLine() <= snapshot.lines().lineAt(text.length()), text);
    }
    for (Finding finding : snapshot.findings()) {
      assertTrue(text.isEmpty() || !Typed.cut(text, snapshot.underline(finding)).isEmpty(), text);
      for (QuickFix fix : QuickFix.of(snapshot, finding)) {
        assertNotEquals(text, Replacement.apply(text, List.of(fix.change())));
      }
    }
    Explanation.at(snapshot, caret).ifPresent(found -> assertTrue(found.span().touches(caret)));
    assertEquals(caret, Completion.at(ModelText.of(text), caret).typed().end(), text);
  }

  /** Holds for a new kind of model without a line of editor code, or this says where it fails. */
  @Property(tries = 80, seed = "5")
  void completionOffersTheKeywordThatAModelHasThere(@ForAll Random random) throws IOException {
    List<String> models = models();
    String text = models.get(random.nextInt(models.size()));
    List<Colouring.Coloured> keywords =
        Colouring.of(Typed.snapshot(text)).stream()
            .filter(token -> token.style() == Colouring.Style.KEYWORD)
            .toList();
    Colouring.Coloured token = keywords.get(random.nextInt(keywords.size()));
    String word = text.substring(token.offset(), token.offset() + token.length());
    String typed = text.substring(0, token.offset() + 1);
    List<String> offered =
        Completion.at(ModelText.of(typed), typed.length()).proposals().stream()
            .map(Proposal::text)
            .toList();
    assertTrue(offered.contains(word), () -> word + " is not among " + offered + " after " + typed);
  }
}
