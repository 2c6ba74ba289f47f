package org.goalpost.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Replacement;
import org.goalpost.model.core.Statement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextEditsTest {
  private static final String MODEL = "model M; var x /* open; shut */; var y // note; var z";

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void aNewLineStaysOutOfCommentsAndKeepsTheLineEnds(String end) {
    String text = MODEL.replace("; ", end);
    List<Statement> all = ParsedModel.of(ModelText.of(text)).model().orElseThrow().getStatements();
    var edits = new TextEdits(text);
    List<Replacement> change =
        List.of(
            edits.addAfter(all.subList(0, 1), "var a"),
            edits.addAfter(all.subList(0, 2), "var b"),
            edits.replace(all.get(2), "var c"),
            edits.append(List.of("var d")));
    assertEquals(
        "model M; var x; var a /* open; shut */; var y // note; var b; var c; var d; "
            .replace("; ", end),
        Replacement.apply(text, change));
  }
}
