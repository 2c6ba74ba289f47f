package org.goalpost.ui.diagram.form;

import java.util.function.Function;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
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
  private @Nullable Editing editing;
  private @Nullable Form form;
  private boolean queued;

  public PropertiesPage(Function<EditedModel, Editing> connect) {
    this.connect = connect;
  }

  @Override
  public void createControl(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> refreshSoon());
  }

  @Override
  public @Nullable Control getControl() {
    return scroller;
  }

  @Override
  public void setFocus() {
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
    if (scroller == null || scroller.isDisposed() || editing == null) {
      return;
    }
    int width = scroller.getSize().x;
    var shape = Shape.of(editing, Math.max(1, Math.min(3, width / COLUMN)));
    if (form == null || !form.shape().equals(shape)) {
      String focus = form == null ? "" : form.dispose();
      form = new Form(scroller, editing, shape);
      Forms.fill(form);
      scroller.setContent(form.control());
      form.focus(focus);
    }
    form.read();
  }
}
