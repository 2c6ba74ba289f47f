package org.goalpost.ui.tests.editor;

import static org.goalpost.ui.tests.editor.OpenModel.SHOP;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.goalpost.language.source.Replacement;
import org.goalpost.language.source.Span;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Screenshot;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class TextEditingTest {
  @Test
  void aSlipIsMarkedBeforeSavingAndAQuickFixMendsIt() throws Exception {
    OpenModel open = OpenModel.of(SHOP);
    open.caret("<= hour|s");
    Input.type("z");
    Wait.until("it is marked", () -> OpenModel.problems(open.file()).size() == 1);
    assertTrue(OpenModel.problems(open.file()).get(0).matches("8:.*hourzs.*"));
    assertEquals(SHOP, open.file().readString());

    Wait.pause(200);
    Input.press("Ctrl+1");
    OpenModel.popup(Table.class, list -> list.getItemCount() == 2);
    Screenshot.take("editor-quick-fix");
    Input.press("Return");
    open.awaitText(SHOP);
    Wait.until("the mark has gone", () -> OpenModel.problems(open.file()).isEmpty());
  }

  @Test
  void completionNarrowsAsOneTypes() throws Exception {
    OpenModel open = OpenModel.of(SHOP + "goal g: \n");
    open.caret("goal g: |");
    Input.press("Ctrl+space");
    OpenModel.awaitProposal("make[Items]");
    Screenshot.take("editor-completion");
    Input.type("ho");
    OpenModel.awaitProposal("hours");
    Input.press("Return");
    open.awaitText(SHOP + "goal g: hours\n");
  }

  @Test
  void aHoverShowsValuesAndTheCommentAsItIsWritten() throws Exception {
    OpenModel open = OpenModel.of(SHOP);
    StyledText text = open.viewer().getTextWidget();
    Point at = text.getLocationAtOffset(open.offset("sum(pr|ice"));
    Input.move(text, at.x, at.y + 4);
    Input.move(text, at.x + 2, at.y + 6);
    String shown = OpenModel.popup(StyledText.class, box -> !box.getText().isEmpty()).getText();
    assertTrue(shown.matches("(?s)price\\[Items].*45.*80.*if <b> & more\\."), shown);
    Screenshot.take("editor-hover");
    Input.move(text, 5, 5);
  }

  @Test
  void definitionAndOutlineLeadToTheDeclaration() throws Exception {
    OpenModel open = OpenModel.of(SHOP);
    open.caret("<= ho|urs");
    Input.press("F3");
    assertEquals(new Span(open.offset("|hours"), 5), open.model().selection());

    TreeItem profit =
        Find.one(Bench.shell(), TreeItem.class, item -> item.getText().startsWith("profit"));
    Tree outline = profit.getParent();
    Wait.until(
        "the outline follows",
        () ->
            outline.getSelectionCount() == 1
                && outline.getSelection()[0].getText().startsWith("hours"));
    Input.click(profit);
    Wait.until(
        "the text follows",
        () -> open.model().selection().equals(new Span(open.offset("maximize |profit"), 6)));
  }

  @Test
  void renameRefusesATakenNameAndIsOneStepToUndo() throws Exception {
    OpenModel open = OpenModel.of(SHOP);
    open.caret("5 * ma|ke");
    Wait.dialog(
        "Rename",
        () -> Input.press("Alt+Shift+r"),
        dialog -> {
          Input.fill(Find.one(dialog, Text.class), "hours\n");
          Wait.until("it is refused", () -> Find.texts(dialog).contains("Choose another name"));
          Screenshot.take("editor-rename");
          Input.fill(Find.one(dialog, Text.class), "build\n");
        });
    open.awaitText(SHOP.replace("make", "build"));
    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(SHOP, open.text());
    assertFalse(open.editor().isDirty());
  }

  @Test
  void formatsTogglesCommentsAndSaves() throws Exception {
    OpenModel open = OpenModel.of(SHOP.replace("hours = 400", "hours=   400"));
    Input.press("Ctrl+Shift+f");
    open.awaitText(SHOP);
    open.caret("|maximize");
    Input.press("Ctrl+slash");
    open.awaitText(SHOP.replace("maximize", "// maximize"));
    Input.press("Ctrl+s");
    Wait.until("it is saved", () -> open.file().readString().equals(open.text()));
    Input.press("Ctrl+slash");
    open.awaitText(SHOP);
  }

  @Test
  void findSelectsTheNextMatch() throws Exception {
    OpenModel open = OpenModel.of(SHOP);
    Wait.dialog(
        "Find/Replace",
        () -> Input.press("Ctrl+f"),
        dialog -> {
          Input.type("labour\n");
          Screenshot.take("editor-find");
          dialog.close();
        });
    assertEquals(new Span(open.offset("|labour"), 6), open.model().selection());
  }

  @Test
  void aFoldStaysClosedWhileTheTextAboveChanges() throws Exception {
    OpenModel open = OpenModel.of(SHOP);
    StyledText text = open.viewer().getTextWidget();
    open.viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
    assertEquals(SHOP.replace("  sum(5 * make[i] for i in Items) <= hours\n", ""), text.getText());
    open.caret("= 400|");
    Input.type("0");
    open.awaitCheck();
    assertTrue(text.getText().contains("4000"));
    assertFalse(text.getText().contains("<= hours"));
  }

  @Test
  void everyColourReadsWellInBothThemes() throws Exception {
    OpenModel open = OpenModel.of(SHOP);
    StyledText text = open.viewer().getTextWidget();
    for (boolean dark : List.of(false, true)) {
      Bench.dark(dark);
      Screenshot.take(dark ? "editor-dark" : "editor-light");
      Set<Color> colours =
          Arrays.stream(text.getStyleRanges())
              .map(range -> range.foreground)
              .filter(Objects::nonNull)
              .collect(Collectors.toSet());
      assertEquals(8, colours.size());
      for (Color colour : colours) {
        double one = luminance(colour) + 0.05;
        double other = luminance(text.getBackground()) + 0.05;
        // WCAG 2's least contrast for text.
        assertTrue(
            Math.max(one / other, other / one) >= 4.5, colour + " on " + text.getBackground());
      }
    }
  }

  private static double luminance(Color colour) {
    IntToDoubleFunction linear =
        c -> c <= 10 ? c / 255.0 / 12.92 : Math.pow((c / 255.0 + 0.055) / 1.055, 2.4);
    return 0.2126 * linear.applyAsDouble(colour.getRed())
        + 0.7152 * linear.applyAsDouble(colour.getGreen())
        + 0.0722 * linear.applyAsDouble(colour.getBlue());
  }

  /** Colours are shifted and repainted piecemeal; that must come to the same as painting all. */
  @Test
  void coloursAfterRandomEditsAreThoseOfTheText() throws Exception {
    OpenModel open = OpenModel.of(SHOP);
    var random = new Random(11);
    List<String> pieces = List.of("", "x", " ", "\n", "//", " hours ", "12", "/*", "*/", "param ");
    for (int round = 0; round < 25; round++) {
      for (int edit = 0; edit < 2; edit++) {
        int offset = 11 + random.nextInt(open.text().length() - 16);
        open.model()
            .apply(
                List.of(
                    new Replacement(offset, random.nextInt(5), pieces.get(random.nextInt(10)))));
      }
      open.awaitCheck();
      List<Color> piecemeal = colours(open);
      open.viewer().invalidateTextPresentation();
      assertEquals(colours(open), piecemeal, open.text());
    }
  }

  private static List<Color> colours(OpenModel open) {
    StyledText text = open.viewer().getTextWidget();
    return IntStream.range(0, text.getCharCount())
        .mapToObj(text::getStyleRangeAtOffset)
        .map(range -> range == null ? null : range.foreground)
        .toList();
  }
}
