package org.goalpost.ui.diagram.form;

import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.goalpost.ui.Theme;
import org.goalpost.ui.UiThread;
import org.goalpost.ui.diagram.state.Editing;
import org.goalpost.ui.editor.EditedModel;
import org.jspecify.annotations.Nullable;

/** The Properties view of one editor: a form for whatever is selected in its diagram or text. */
public final class PropertiesPage extends Page implements IPropertySheetPage {
  /** The width that one column of labels and fields needs. */
  private static final int COLUMN = 290;

  private final Function<EditedModel, Editing> connect;
  private @Nullable ScrolledComposite scroller;
  private @Nullable Label message;
  private @Nullable Editing editing;
  private @Nullable Form form;
  private boolean queued;

  public PropertiesPage(Function<EditedModel, Editing> connect) {
    this.connect = connect;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 0, 2).spacing(0, 2).applyTo(page);
    scroller = new ScrolledComposite(page, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(scroller);
    // Below the fields, so that none moves from under the pointer when a message appears.
    message = new Label(page, SWT.WRAP);
    Theme.keepColors(message);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> refreshSoon());
  }

  @Override
  public @Nullable Control getControl() {
    return scroller == null || scroller.isDisposed() ? null : scroller.getParent();
  }

  @Override
  public void setFocus() {
    // A click that activates the view must reach the control that it is on.
    if (scroller != null
        && !scroller
            .getClientArea()
            .contains(scroller.toControl(scroller.getDisplay().getCursorLocation()))) {
      focusFirst();
    }
  }

  /** Puts the caret in the first value of the form. */
  public void focusFirst() {
    refresh();
    if (form != null) {
      form.focusFirst();
    }
  }

  @Override
  public void selectionChanged(@Nullable IWorkbenchPart part, @Nullable ISelection selection) {
    EditedModel model = part == null ? null : part.getAdapter(EditedModel.class);
    if (editing == null && model != null && scroller != null) {
      editing = connect.apply(model);
      editing.follow(scroller, this::refreshSoon);
      for (ActionFactory each : new ActionFactory[] {ActionFactory.UNDO, ActionFactory.REDO}) {
        getSite()
            .getActionBars()
            .setGlobalActionHandler(
                each.getId(), model.site().getActionBars().getGlobalActionHandler(each.getId()));
      }
      getSite().getActionBars().updateActionBars();
      refreshSoon();
    }
  }

  /** Not at once: the change may come from a field that the new form does not have. */
  private void refreshSoon() {
    if (!queued) {
      queued = true;
      UiThread.later(this::refresh);
    }
  }

  private void refresh() {
    queued = false;
    if (scroller == null || scroller.isDisposed() || message == null || editing == null) {
      return;
    }
    int width = scroller.getSize().x;
    var shape = Shape.of(editing, Math.max(1, Math.min(3, width / COLUMN)));
    if (form == null || !form.shape().equals(shape)) {
      String focus = form == null ? "" : form.dispose();
      form = new Form(scroller, message, editing, shape);
      Forms.fill(form);
      scroller.setContent(form.control());
      form.focus(focus);
    }
    form.read();
  }
}
