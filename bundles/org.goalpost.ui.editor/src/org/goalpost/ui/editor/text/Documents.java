package org.goalpost.ui.editor.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Replacement;

/** Between the platform's documents and the language's texts. */
public final class Documents {
  private Documents() {}

  /** The workspace's file that a document belongs to. */
  public static Optional<IFile> file(IDocument document) {
    return buffer(document)
        .map(ITextFileBuffer::getLocation)
        .map(ResourcesPlugin.getWorkspace().getRoot()::findMember)
        .filter(IFile.class::isInstance)
        .map(IFile.class::cast);
  }

  /** A document's text, with the folder in which its tables are looked for. */
  public static ModelText text(IDocument document) {
    String text = document.get();
    return buffer(document)
        .map(ITextFileBuffer::getFileStore)
        .map(IFileStore::toURI)
        .filter(uri -> "file".equals(uri.getScheme()))
        .map(Path::of)
        .map(path -> new ModelText(path.toString(), path.getParent(), text))
        .orElse(ModelText.of(text));
  }

  private static Optional<ITextFileBuffer> buffer(IDocument document) {
    return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document));
  }

  /** Makes a change as one step of the undo history, apart from any typing before it. */
  public static void apply(IDocument document, List<Replacement> change) {
    var edit = new MultiTextEdit();
    for (Replacement part : Replacement.inOrder(change)) {
      edit.addChild(new ReplaceEdit(part.offset(), part.length(), part.text()));
    }
    IDocumentUndoManager history = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    history.beginCompoundChange();
    try {
      edit.apply(document, TextEdit.NONE);
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("The change is not for this text", e);
    } finally {
      history.endCompoundChange();
    }
  }
}
