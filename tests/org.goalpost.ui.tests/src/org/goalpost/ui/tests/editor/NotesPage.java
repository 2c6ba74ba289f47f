package org.goalpost.ui.tests.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.ListViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.language.source.Replacement;
import org.goalpost.ui.editor.EditedModel;
import org.goalpost.ui.editor.ModelPage;

/** A page for models named Paged. Its Delete command adds a comment, in two pieces. */
public final class NotesPage implements ModelPage {
  static final List<String> EVENTS = new ArrayList<>();

  private EditedModel model;
  private ListViewer list;

  @Override
  public boolean suits(Snapshot snapshot) {
    return snapshot.model().filter(found -> "Paged".equals(found.getName())).isPresent();
  }

  @Override
  public Control create(Composite parent, EditedModel edited) {
    model = edited;
    list = new ListViewer(parent);
    list.setContentProvider(ArrayContentProvider.getInstance());
    list.setInput(List.of("note"));
    list.setSelection(new StructuredSelection("note"));
    edited.onChanged(parent, () -> EVENTS.add("changed"));
    return list.getControl();
  }

  @Override
  public void setShown(boolean shown) {
    EVENTS.add(shown ? "shown" : "hidden");
  }

  @Override
  public Optional<ISelectionProvider> selectionProvider() {
    return Optional.of(list);
  }

  @Override
  public Map<String, Runnable> commands() {
    return Map.of(
        IWorkbenchCommandConstants.EDIT_DELETE,
        () -> model.apply(List.of(new Replacement(0, 0, "/*"), new Replacement(0, 0, "gone*/"))));
  }
}
