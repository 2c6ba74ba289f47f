package org.goalpost.ui.tests.editor;

import static org.goalpost.ui.tests.editor.OpenModel.SHOP;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Replacement;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Find;
import org.goalpost.ui.tests.harness.Input;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The editor and the markers follow what happens to files. */
@ExtendWith(Bench.class)
class FilesTest {
  private static final String READER =
      """
      model Reader
      set I from "items.csv"
      param price[I] from "items.csv"
      var x[I] >= 0 <= 1
      maximize z: sum(price[i] * x[i] for i in I)
      """;

  @Test
  void aModelIsCheckedAgainWhenItsTableChangesOpenOrNot() throws Exception {
    Bench.file("items.csv", "item,price\nchair,oops\n");
    IFile model = Bench.file("reader.goal", READER);
    Wait.until(
        "it is marked", () -> OpenModel.problems(model).toString().matches(".3:.*items.csv:2.*"));
    Bench.file("items.csv", "item,price\nchair,45\n");
    Wait.until("the mark has gone", () -> OpenModel.problems(model).isEmpty());

    OpenModel.of(model);
    Bench.project().getFile("items.csv").delete(true, null);
    Wait.until("it is marked again", () -> !OpenModel.problems(model).isEmpty());
  }

  @Test
  void discardedChangesTakeTheirMarkersWithThem() throws Exception {
    OpenModel open = OpenModel.of(SHOP);
    open.model().apply(List.of(new Replacement(0, 0, "?")));
    Wait.until("it is marked", () -> !OpenModel.problems(open.file()).isEmpty());
    Bench.page().closeAllEditors(false);
    Wait.until("the mark has gone", () -> OpenModel.problems(open.file()).isEmpty());
  }

  @Test
  void theEditorFollowsARenamedFileAndClosesWithADeletedOne() throws Exception {
    OpenModel open = OpenModel.of(SHOP);
    IFile moved = Bench.project().getFile("store.goal");
    open.file().move(moved.getFullPath(), true, null);
    Wait.until("the tab is renamed", () -> open.editor().getTitle().equals("store.goal"));
    open.model().apply(List.of(new Replacement(open.offset("|400"), 3, "lots")));
    Wait.until("the new file is marked", () -> !OpenModel.problems(moved).isEmpty());
    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(SHOP, open.text());

    moved.delete(true, null);
    Wait.until("the editor closes", () -> Bench.page().getEditorReferences().length == 0);
  }

  @Test
  void afterSaveAsTheEditorChecksTheNewFileAndLeavesTheOld() throws Exception {
    OpenModel open = OpenModel.of(SHOP);
    open.model().apply(List.of(new Replacement(open.offset("|400"), 3, "lots")));
    Wait.until("it is marked", () -> !OpenModel.problems(open.file()).isEmpty());
    Wait.dialog(
        "Save As",
        open.editor()::doSaveAs,
        dialog -> Input.fill(Find.after(dialog, "File name:", Text.class), "copy.goal\n"));
    IFile copy = Bench.project().getFile("copy.goal");
    assertEquals(Optional.of(copy), open.model().file());
    assertEquals("copy.goal", open.editor().getTitle());
    Wait.until("the new file is marked", () -> !OpenModel.problems(copy).isEmpty());
    Wait.until("the old one is not", () -> OpenModel.problems(open.file()).isEmpty());
    assertEquals(SHOP, open.file().readString());
  }

  @Test
  void savingKeepsEveryLetterAndTheLineEndsInAnyEncoding() throws Exception {
    String text = SHOP.replace("chair", "Stühle").replace("\n", "\r\n");
    for (String encoding : List.of("windows-1252", "UTF-16LE", "UTF-8")) {
      String mark = encoding.startsWith("UTF") ? "\uFEFF" : "";
      IFile file = Bench.project().getFile(encoding + ".goal");
      file.create((mark + text).getBytes(encoding), IResource.NONE, null);
      OpenModel open = OpenModel.of(file);
      assertEquals(List.of(), open.model().snapshot().findings(), encoding);
      open.model().apply(List.of(new Replacement(open.offset("|400"), 3, "500")));
      open.editor().doSave(new NullProgressMonitor());
      assertEquals(text.replace("400", "500"), ModelText.read(file.getLocation().toPath()).text());
    }
  }
}
