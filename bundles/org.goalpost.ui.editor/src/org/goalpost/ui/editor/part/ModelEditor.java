package org.goalpost.ui.editor.part;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.ui.Log;
import org.goalpost.ui.editor.EditedModel;
import org.jspecify.annotations.Nullable;

/** The editor of .goal files: the Generic Editor, and contributed pages over the same document. */
public final class ModelEditor extends MultiPageEditorPart {
  private static final QualifiedName LAST_PAGE =
      new QualifiedName("org.goalpost.ui.editor", "page");
  private static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

  private final ITextEditor text = genericEditor();
  private final List<PageSlot> slots = PageSlot.contributed();
  private final PageSelection selection = new PageSelection(this);
  private @Nullable TextModel model;
  private @Nullable PageSlot top;
  private boolean checkedOnce;

  private static ITextEditor genericEditor() {
    for (IConfigurationElement editor :
        Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.editors")) {
      if (GENERIC_EDITOR.equals(editor.getAttribute("id"))) {
        try {
          return (ITextEditor) editor.createExecutableExtension("class");
        } catch (CoreException e) {
          throw new IllegalStateException(e);
        }
      }
    }
    throw new IllegalStateException("The Generic Editor is not installed");
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    site.setSelectionProvider(selection);
    setPartName(input.getName());
  }

  @Override
  protected void createPages() {
    try {
      setPageText(addPage(text, getEditorInput()), "Text");
    } catch (PartInitException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
    ITextViewer viewer = text.getAdapter(ITextViewer.class);
    model = new TextModel(this, text, viewer);
    new TextCommands(model).activate(text.getSite());
    model.checker().onChecked(getContainer(), checked -> offerPages(checked.snapshot()));
    NoticeLabel notice = new NoticeLabel((CTabFolder) getContainer());
    model.checker().onChecked(getContainer(), checked -> notice.show(checked.snapshot()));
    FileWatch.closeOnDeletion(this, text, getContainer());
  }

  /** A half-typed text says little about the kind of model, so the tabs then stay as they are. */
  private void offerPages(Snapshot snapshot) {
    if (checkedOnce && snapshot.hasSyntaxErrors()) {
      return;
    }
    int index = 1;
    for (PageSlot slot : slots) {
      boolean suits = slot.suits(snapshot);
      if (suits && !slot.hasTab()) {
        addPage(index, slot.createFrame(getContainer()));
        setPageText(index, slot.name());
      } else if (!suits && slot.hasTab()) {
        if (slot == top) {
          showText();
        }
        removePage(index);
      }
      index += suits ? 1 : 0;
    }
    if (!checkedOnce) {
      checkedOnce = true;
      returnToLastPage();
    }
  }

  private List<PageSlot> tabs() {
    return slots.stream().filter(PageSlot::hasTab).toList();
  }

  private void returnToLastPage() {
    TextModel edited = model();
    // Whoever opened the editor at a place in the text, or has begun to type, wants the text.
    if (edited.selection().end() == 0 && !isDirty()) {
      String id = edited.file().map(ModelEditor::lastPage).orElse("");
      int index = tabs().stream().map(PageSlot::id).toList().indexOf(id);
      if (index >= 0) {
        setActivePage(index + 1);
      }
    }
  }

  private static @Nullable String lastPage(IFile file) {
    try {
      return file.getPersistentProperty(LAST_PAGE);
    } catch (CoreException gone) {
      return null;
    }
  }

  private void rememberPage(IFile file) {
    try {
      file.setPersistentProperty(LAST_PAGE, top == null ? null : top.id());
    } catch (CoreException e) {
      Log.error("Could not note the page of " + file.getFullPath(), e);
    }
  }

  @Override
  protected void pageChange(int index) {
    PageSlot next = index == 0 ? null : tabs().get(index - 1);
    if (next != top) {
      if (top != null) {
        top.hide();
      }
      top = next;
      if (next != null) {
        next.show(model());
      }
      model().file().ifPresent(this::rememberPage);
    }
    selection.follow(next == null ? null : next.selectionProvider());
    super.pageChange(index);
  }

  void showText() {
    if (getActivePage() != 0) {
      setActivePage(0);
    }
  }

  ITextEditor text() {
    return text;
  }

  boolean showsText() {
    return top == null;
  }

  private TextModel model() {
    return Objects.requireNonNull(model);
  }

  @Override
  protected void handlePropertyChange(int property) {
    if (!text.getEditorInput().equals(getEditorInput())) {
      setInputWithNotify(text.getEditorInput());
      setPartName(getEditorInput().getName());
    }
    super.handlePropertyChange(property);
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    text.doSave(monitor);
  }

  @Override
  public void doSaveAs() {
    text.doSaveAs();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    if (model == null || Display.getCurrent() == null) {
      return super.getAdapter(type);
    } else if (type == EditedModel.class) {
      return type.cast(model);
    } else if (type == IContentOutlinePage.class) {
      return type.cast(new OutlinePage(model));
    } else if (type == IGotoMarker.class) {
      return type.cast((IGotoMarker) this::gotoMarker);
    } else if (type == ITextEditor.class || type == AbstractTextEditor.class) {
      return type.cast(text);
    }
    return Stream.concat(Stream.ofNullable(top), slots.stream())
        .flatMap(slot -> slot.adapter(type).stream())
        .findFirst()
        .orElseGet(() -> super.getAdapter(type));
  }

  private void gotoMarker(IMarker marker) {
    showText();
    text.getAdapter(IGotoMarker.class).gotoMarker(marker);
  }
}
