package org.goalpost.ui.tests.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.eclipse.ui.texteditor.ITextEditor;
import org.goalpost.io.DecodedText;
import org.goalpost.language.source.Replacement;
import org.goalpost.ui.tests.harness.Bench;
import org.goalpost.ui.tests.harness.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The text editors replace a file whole, or leave it alone. */
@ExtendWith(Bench.class)
class SavingTest {
  /** What is written in place shows through a second name of the file. */
  @Test
  void theOldFileIsNeverWrittenTo() throws Exception {
    for (String name : List.of("shop.goal", "study.experiment", "items.csv", "plan.lp")) {
      IFile file = Bench.file(name, "old");
      Path path = file.getLocation().toPath();
      Path twin = Files.createLink(path.resolveSibling("twin of " + name + ".txt"), path);
      IEditorPart editor = edit(file, "new");
      editor.doSave(new NullProgressMonitor());
      assertEquals("new", Files.readString(path), name);
      assertEquals("old", Files.readString(twin), name);
      assertFalse(editor.isDirty(), name);
      assertEquals("old", new String(file.getHistory(null)[0].getContents().readAllBytes(), UTF_8));
    }
  }

  @Test
  void aFullDiskLeavesTheOldFileAndTheUnsavedWork() throws Exception {
    IFile file = Bench.file("items.csv", "old");
    String large = "item,price\n" + "a chair with a rather long name,45\n".repeat(40_000);
    IEditorPart editor = edit(file, large);
    String usual = prlimit("--fsize", "--output=SOFT", "--noheadings").strip();
    limitFileSize("1000000");
    try {
      CoreException fault = assertThrows(CoreException.class, () -> save(editor));
      assertTrue(fault.getMessage().contains("cannot write here"), fault.getMessage());
    } finally {
      limitFileSize(usual);
    }
    assertEquals("old", file.readString());
    assertEquals(
        Set.of(".project", ".settings", "items.csv"),
        Set.of(Bench.project().getLocation().toFile().list()));
    assertTrue(editor.isDirty());

    save(editor);
    assertEquals(large, file.readString());
  }

  @Test
  void aChangeOnDiskIsNotLostUnasked() throws Exception {
    IFile file = Bench.file("items.csv", "old");
    IEditorPart editor = edit(file, "mine");
    Bench.file("items.csv", "theirs");
    CoreException fault = assertThrows(CoreException.class, () -> save(editor));
    assertEquals(IResourceStatus.OUT_OF_SYNC_LOCAL, fault.getStatus().getCode());
    assertEquals("theirs", file.readString());
  }

  @Test
  void undoAndRedoGoOnAcrossASave() throws Exception {
    OpenModel open = OpenModel.of(OpenModel.SHOP);
    open.model().apply(List.of(new Replacement(open.offset("|400"), 3, "500")));
    open.editor().doSave(new NullProgressMonitor());
    Wait.idle();
    Bench.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(OpenModel.SHOP, open.text());
    assertTrue(open.editor().isDirty());
    Bench.command(IWorkbenchCommandConstants.EDIT_REDO);
    assertFalse(open.editor().isDirty());
  }

  @Test
  void aDeletedFileCanBeSavedAnew() throws Exception {
    IFile file = Bench.file("shop.goal", "old");
    IEditorPart editor = edit(file, OpenModel.SHOP);
    file.delete(true, null);
    save(editor, true);
    assertEquals(OpenModel.SHOP, file.readString());
    assertFalse(editor.isDirty());
  }

  @Test
  void aTableKeepsItsEncodingWhileThatHasTheLetters() throws Exception {
    for (String encoding : List.of("windows-1252", "UTF-16LE", "UTF-16BE", "UTF-8")) {
      String text = (encoding.startsWith("UTF") ? "\uFEFF" : "") + "item;price\r\nStühle;45\r\n";
      IFile file = Bench.project().getFile(encoding + ".csv");
      file.create(text.getBytes(encoding), IResource.NONE, null);
      IEditorPart editor = Bench.open(file);
      IDocument document = document(editor);
      document.replace(document.getLength(), 0, "Bänke;80\r\n");
      save(editor);
      assertArrayEquals((text + "Bänke;80\r\n").getBytes(encoding), file.readAllBytes(), encoding);

      document.replace(document.getLength(), 0, "椅子;9\r\n");
      save(editor);
      String expected = "item;price\r\nStühle;45\r\nBänke;80\r\n椅子;9\r\n";
      assertEquals(expected, DecodedText.read(file.getLocation().toPath()).text(), encoding);
      assertEquals(expected, document.get(), encoding);
    }
  }

  private static IEditorPart edit(IFile file, String text) throws CoreException {
    IEditorPart editor = Bench.open(file);
    document(editor).set(text);
    return editor;
  }

  private static IDocument document(IEditorPart editor) {
    return documents(editor).getDocument(editor.getEditorInput());
  }

  private static IDocumentProvider documents(IEditorPart editor) {
    return Adapters.adapt(editor, ITextEditor.class).getDocumentProvider();
  }

  private static void save(IEditorPart editor) throws CoreException {
    save(editor, false);
  }

  /** As the editor does, but a fault is thrown instead of shown. */
  private static void save(IEditorPart editor, boolean overwrite) throws CoreException {
    documents(editor)
        .saveDocument(
            new NullProgressMonitor(), editor.getEditorInput(), document(editor), overwrite);
    Wait.idle();
  }

  /** Past this size the system fails a write of this process, as it does on a full disk. */
  private static void limitFileSize(String bytes) throws Exception {
    prlimit("--fsize=" + bytes + ":");
  }

  private static String prlimit(String... options) throws Exception {
    ProcessBuilder command =
        new ProcessBuilder("prlimit", "--pid=" + ProcessHandle.current().pid());
    command.command().addAll(List.of(options));
    Process process = command.redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), said);
    return said;
  }
}
