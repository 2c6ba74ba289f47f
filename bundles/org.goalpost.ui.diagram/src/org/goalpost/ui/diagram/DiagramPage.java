package org.goalpost.ui.diagram;

import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.goalpost.ui.diagram.canvas.DiagramView;
import org.goalpost.ui.diagram.form.PropertiesPage;
import org.goalpost.ui.diagram.state.Editing;
import org.goalpost.ui.editor.EditedModel;
import org.goalpost.ui.editor.ModelPage;
import org.jspecify.annotations.Nullable;

/** The model editor's Diagram page, and the forms that it gives the Properties view. */
public final class DiagramPage implements ModelPage {
  private @Nullable Editing editing;
  private @Nullable DiagramView view;

  @Override
  public Control create(Composite parent, EditedModel model) {
    view = new DiagramView(parent, editing(model));
    return view;
  }

  @Override
  public void setShown(boolean shown) {
    if (editing != null && view != null && !view.isDisposed()) {
      editing.setInFront(shown);
      view.setShown(shown);
    }
  }

  @Override
  public Map<String, Runnable> commands() {
    return view == null ? Map.of() : view.commands();
  }

  @Override
  public <T> Optional<T> adapter(Class<T> type) {
    return type == IPropertySheetPage.class
        ? Optional.of(type.cast(new PropertiesPage(this::editing)))
        : Optional.empty();
  }

  /** The forms also serve the text, so they may be the first to ask. */
  private Editing editing(EditedModel model) {
    if (editing == null) {
      editing = new Editing(model);
    }
    return editing;
  }
}
