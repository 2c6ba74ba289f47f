package org.goalpost.ui.editor.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.IFileBufferStatusCodes;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.MultiRule;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.editors.text.TextFileDocumentProvider;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.goalpost.core.InputException;
import org.goalpost.io.DecodedText;
import org.goalpost.ui.WorkspaceFiles;

/** Has the text editors save a file whole or not at all, in the encoding that it had. */
public final class WholeSaves extends TextFileDocumentProvider {
  private static final Map<byte[], Charset> MARKED =
      Map.of(
          IContentDescription.BOM_UTF_8, StandardCharsets.UTF_8,
          IContentDescription.BOM_UTF_16LE, StandardCharsets.UTF_16LE,
          IContentDescription.BOM_UTF_16BE, StandardCharsets.UTF_16BE);

  @Override
  protected void commitFileBuffer(IProgressMonitor monitor, FileInfo info, boolean overwrite)
      throws CoreException {
    if (!(info.fElement instanceof IFileEditorInput input)) {
      super.commitFileBuffer(monitor, info, overwrite);
      return;
    }
    IFile file = input.getFile();
    ITextFileBuffer buffer = info.fTextFileBuffer;
    if (!buffer.isDirty() && !isDeleted(input)) {
      return;
    }
    if (!overwrite && !buffer.isSynchronized()) {
      // By this code the editor knows to ask whether the other change may be lost.
      throw fault(IResourceStatus.OUT_OF_SYNC_LOCAL, file.getName() + " has changed on disk.");
    }
    IDocument document = buffer.getDocument();
    WorkspaceFiles.write(file, encode(document.get(), file, buffer.getEncoding()));
    // With the document's stamp on the file, an undo back to this text leaves the editor clean.
    file.revertModificationStamp(((IDocumentExtension4) document).getModificationStamp());
    if (info.fModel instanceof AbstractMarkerAnnotationModel markers) {
      markers.updateMarkers(document);
    }
    // The file now equals the document, so this only tells the buffer that it is saved.
    buffer.revert(monitor);
  }

  @Override
  protected void createFileFromDocument(IProgressMonitor monitor, IFile file, IDocument document)
      throws CoreException {
    WorkspaceFiles.write(file, encode(document.get(), file, "UTF-8"));
  }

  /** A file that is replaced from outside the workspace has to be read in again. */
  @Override
  protected ISchedulingRule computeSchedulingRule(IResource file) {
    return MultiRule.combine(
        super.computeSchedulingRule(file), file.getWorkspace().getRuleFactory().refreshRule(file));
  }

  private static byte[] encode(String text, IFile file, String encoding) throws CoreException {
    boolean there = file.exists() && WorkspaceFiles.path(file).map(Files::exists).orElse(true);
    String chosen = there ? file.getCharset(false) : null;
    Optional<Charset> marked = there ? marked(file) : Optional.empty();
    if (marked.isPresent()) {
      return ("\uFEFF" + text).getBytes(marked.get());
    }
    Charset charset = Charset.forName(chosen == null ? encoding : chosen);
    if (chosen != null && !charset.newEncoder().canEncode(text)) {
      throw fault(
          IFileBufferStatusCodes.CHARSET_MAPPING_FAILED, chosen + " lacks a letter of the text.");
    }
    byte[] bytes = text.getBytes(charset);
    return chosen != null || readsAs(bytes, text) ? bytes : text.getBytes(StandardCharsets.UTF_8);
  }

  private static Optional<Charset> marked(IFile file) throws CoreException {
    try (InputStream in = file.getContents(true)) {
      byte[] start = in.readNBytes(3);
      return MARKED.keySet().stream()
          .filter(mark -> EncodingDescriber.startsWith(start, mark))
          .findFirst()
          .map(MARKED::get);
    } catch (IOException e) {
      throw new CoreException(Status.error(file.getName() + " cannot be read.", e));
    }
  }

  /** A code page may lack a new letter, or be guessed otherwise once the text has changed. */
  private static boolean readsAs(byte[] bytes, String text) {
    try {
      return DecodedText.of(bytes, "").text().equals(text);
    } catch (InputException notText) {
      return false;
    }
  }

  private static CoreException fault(int code, String message) {
    return new CoreException(new Status(IStatus.WARNING, WholeSaves.class, code, message, null));
  }
}
