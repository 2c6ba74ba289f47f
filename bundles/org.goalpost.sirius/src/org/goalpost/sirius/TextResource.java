package org.goalpost.sirius;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.EMap;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.goalpost.core.InputException;
import org.goalpost.diagram.edit.Edit;
import org.goalpost.diagram.source.Source;
import org.goalpost.io.DecodedText;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.language.source.ModelText;
import org.goalpost.model.core.Model;
import org.goalpost.model.supplychain.SupplyChainFactory;
import org.goalpost.ui.WorkspaceFiles;
import org.jspecify.annotations.Nullable;

/**
 * A .goal file for Sirius. An edit changes the text, the objects follow it, and saving writes that
 * text. Nothing is ever serialised from the objects, so no comment can be lost and no file cut
 * short at a syntax error.
 *
 * <p>The first root is the model. The second holds the text, so that undo restores both.
 */
public final class TextResource extends ResourceImpl {
  private static final String TEXT = "text";
  private static final String MARK = "\uFEFF";

  private final Fragments fragments = new Fragments(this);
  private final Reload reload = new Reload(this);
  private Charset charset = StandardCharsets.UTF_8;
  private boolean marked;
  private @Nullable Source source;
  private @Nullable Source legible;

  /** Makes one for each .goal file that EMF loads. */
  public static final class Parser implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
      return new TextResource(uri);
    }
  }

  private TextResource(URI uri) {
    super(uri);
  }

  /** The resource of an object, unless that has been deleted. */
  static Optional<TextResource> of(EObject object) {
    return object.eResource() instanceof TextResource resource
        ? Optional.of(resource)
        : Optional.empty();
  }

  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    byte[] bytes = in.readAllBytes();
    DecodedText decoded;
    try {
      decoded = DecodedText.of(bytes, getURI().lastSegment());
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
    charset = decoded.charset();
    String saved = decoded.text();
    marked = Arrays.equals(bytes, (MARK + saved).getBytes(charset));
    EAnnotation holder = EcoreFactory.eINSTANCE.createEAnnotation();
    holder.setSource("The model's text");
    holder.getDetails().put(TEXT, saved);
    source = Source.of(modelText(saved));
    legible = null;
    // Without a header there is no model, but the diagram still needs something to belong to.
    Model model =
        legible(source)
            .model()
            .map(EcoreUtil::copy)
            .orElseGet(SupplyChainFactory.eINSTANCE::createSupplyChain);
    getContents().addAll(List.of(model, holder));
    reload.loaded();
  }

  @Override
  protected void doUnload() {
    if (!getContents().isEmpty()) {
      reload.unloading();
    }
    super.doUnload();
  }

  Reload reload() {
    return reload;
  }

  /** EMF would write in place, so that a kill or a full disk could leave a part of the model. */
  @Override
  public void save(@Nullable Map<?, ?> options) throws IOException {
    Optional<IFile> file = file();
    if (file.isEmpty()) {
      super.save(options);
      return;
    }
    var content = new ByteArrayOutputStream();
    save(content, options);
    try {
      if (!file.get().exists()
          || !Arrays.equals(file.get().readAllBytes(), content.toByteArray())) {
        WorkspaceFiles.write(file.get(), content.toByteArray());
      }
    } catch (CoreException e) {
      setModified(true);
      throw new IOException(e.getMessage(), e);
    }
    setTimeStamp(file.get().getLocalTimeStamp());
  }

  @Override
  protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    String text = (marked ? MARK : "") + text();
    out.write(
        text.getBytes(charset.newEncoder().canEncode(text) ? charset : StandardCharsets.UTF_8));
  }

  /** The workspace's file, if the resource is one. */
  Optional<IFile> file() {
    return Optional.ofNullable(getURI().toPlatformString(true))
        .map(path -> ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.forPosix(path)));
  }

  private ModelText modelText(String text) {
    Path folder =
        file().map(IFile::getLocation).map(path -> path.toPath().getParent()).orElse(null);
    return new ModelText(URI.decode(getURI().lastSegment()), folder, text);
  }

  Model model() {
    return (Model) getContents().get(0);
  }

  private EMap<String, String> holder() {
    return ((EAnnotation) getContents().get(1)).getDetails();
  }

  String text() {
    return holder().get(TEXT);
  }

  /** The text as it is now, parsed. */
  synchronized Source source() {
    if (source == null || !source.text().equals(text())) {
      source = Source.of(modelText(text()));
    }
    return source;
  }

  /** The same, less any statement that does not parse. This is what the diagram shows. */
  Source legible() {
    return legible(source());
  }

  // A broken text cannot be edited, so this holds until the next load.
  private synchronized Source legible(Source whole) {
    if (!whole.isBroken()) {
      return whole;
    }
    if (legible == null) {
      legible = whole.withText(Snapshot.of(whole.file()).legibleText());
    }
    return legible;
  }

  /**
   * Makes an edit.
   *
   * @param keepIdentity changes the object whose name or ends change, so that it keeps its place
   * @throws InputException with the reason, before anything has changed
   */
  void apply(Edit edit, Runnable keepIdentity) {
    if (file().filter(TextResource::hasUnsavedText).isPresent()) {
      throw new InputException(
          "this model has unsaved changes in its text editor", "Save them first.");
    }
    Source after = edit.applyTo(source()).after();
    if (!after.text().equals(text())) {
      keepIdentity.run();
      holder().put(TEXT, after.text());
      source = after;
      Mirror.follow(model(), after.model().orElseThrow());
    }
  }

  private static boolean hasUnsavedText(IFile file) {
    IFileBuffer buffer =
        FileBuffers.getTextFileBufferManager()
            .getFileBuffer(file.getFullPath(), LocationKind.IFILE);
    return buffer != null && buffer.isDirty();
  }

  @Override
  public String getURIFragment(EObject object) {
    return Fragments.of(object).orElseGet(() -> super.getURIFragment(object));
  }

  @Override
  protected @Nullable EObject getEObjectByID(String fragment) {
    return fragments.find(fragment);
  }
}
