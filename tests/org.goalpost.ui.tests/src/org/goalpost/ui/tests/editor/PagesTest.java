package org.goalpost.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.goalpost.language.source.Replacement;
import org.goalpost.language.source.Span;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class PagesTest {
  private static final String PAGED = OpenModel.SHOP.replace("Shop", "Paged");

  private static void turnTo(String page) {
    Input.click(Find.named(Bench.shell(), CTabItem.class, page));
  }

  private static Optional<CTabItem> notesTab() {
    return Find.all(Bench.shell(), CTabItem.class).stream()
        .filter(tab -> tab.getText().equals("Notes"))
        .findFirst();
  }

  @Test
  void pagesShareOneDocumentAndOneHistory() throws Exception {
    NotesPage.EVENTS.clear();
    OpenModel open = OpenModel.of(PAGED);
    open.caret("= 400|");
    Input.type("0");
    String typed = PAGED.replace("400", "4000");
    turnTo("Notes");
    open.model().select(new Span(0, 5));
    Wait.idle();
    assertEquals(new StructuredSelection("note"), Bench.page().getSelection());

    Input.press("Delete");
    open.awaitText("/*gone*/" + typed);
    assertEquals(List.of("shown", "changed"), NotesPage.EVENTS);
    Input.press("Ctrl+z");
    open.awaitText(typed);
    Input.press("Ctrl+z");
    open.awaitText(PAGED);

    turnTo("Text");
    Bench.command(IWorkbenchCommandConstants.EDIT_REDO);
    assertEquals(typed, open.text());
    open.caret("= |4000");
    Input.press("Delete");
    open.awaitText(PAGED.replace("400", "000"));
  }

  @Test
  void aPageComesBackOnReopeningAndGoesWhenItNoLongerSuits() throws Exception {
    IFile file = OpenModel.of(PAGED).file();
    turnTo("Notes");
    Bench.page().closeAllEditors(false);
    OpenModel open = OpenModel.of(file);
    assertEquals(notesTab().orElseThrow(), notesTab().orElseThrow().getParent().getSelection());

    open.model().apply(List.of(new Replacement(open.offset("|Paged"), 5, "Plain")));
    Wait.until("the page has gone", () -> notesTab().isEmpty());
    assertTrue(open.viewer().getTextWidget().isVisible());
  }
}
