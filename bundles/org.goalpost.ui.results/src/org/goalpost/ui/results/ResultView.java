package org.goalpost.ui.results;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.Widgets;

/**
 * A view of the shown result, which says so when it has nothing to show, and rests while hidden.
 */
@SuppressWarnings("NullAway.Init")
abstract class ResultView extends ViewPart {
  final Exploration exploration = Exploration.get();

  private final StackLayout stack = new StackLayout();
  private Composite pages;
  private Composite content;
  private Label message;
  private boolean queued;

  private final IPartListener2 whenShown =
      new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
          if (part.getPart(false) == ResultView.this) {
            refreshSoon();
          }
        }
      };

  /** Fills a composite that has a grid layout of one column. */
  abstract void createContent(Composite parent);

  /** What it says before there is any result. */
  abstract String invitation();

  /** Brings the content up to date, or else says why there is none. */
  abstract Optional<String> refresh(ShownResult shown);

  /** Whether it needs the line that says that the model has changed. */
  boolean warnsOfChange() {
    return true;
  }

  /** Why a view of solutions is empty. */
  static Optional<String> noSolution(ShownResult shown) {
    return Optional.of(
        shown.activity().isPresent() ? "Waiting for the first solution…" : "There is no solution.");
  }

  static <T extends Control> T filling(T control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(10, 10).applyTo(control);
    return control;
  }

  @Override
  public final void createPartControl(Composite parent) {
    pages = new Composite(parent, SWT.NONE);
    pages.setLayout(stack);
    content = new Composite(pages, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
    createContent(content);
    Composite empty = new Composite(pages, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(28, 8).applyTo(empty);
    message = new Label(empty, SWT.WRAP | SWT.CENTER);
    GridDataFactory.fillDefaults().grab(true, true).align(SWT.FILL, SWT.CENTER).applyTo(message);
    onTable(ActionFactory.COPY, SheetTable::copySelection);
    onTable(ActionFactory.SELECT_ALL, SheetTable::selectAll);
    exploration.listen(pages, this::refreshSoon);
    getSite().getPage().addPartListener(whenShown);
    refreshNow();
  }

  @Override
  public void setFocus() {
    stack.topControl.setFocus();
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(whenShown);
    super.dispose();
  }

  private void onTable(ActionFactory command, Consumer<SheetTable> work) {
    Action action =
        new Action() {
          @Override
          public void run() {
            Control focus = pages.getDisplay().getFocusControl();
            SheetTable.of(focus).ifPresent(work);
            if (focus instanceof StyledText text) {
              text.invokeAction(command == ActionFactory.COPY ? ST.COPY : ST.SELECT_ALL);
            } else if (focus instanceof Text field) {
              Runnable own = command == ActionFactory.COPY ? field::copy : field::selectAll;
              own.run();
            }
          }
        };
    getViewSite().getActionBars().setGlobalActionHandler(command.getId(), action);
  }

  private void refreshSoon() {
    if (!queued && !pages.isDisposed()) {
      queued = true;
      pages
          .getDisplay()
          .asyncExec(
              () -> {
                queued = false;
                if (!pages.isDisposed() && getSite().getPage().isPartVisible(this)) {
                  refreshNow();
                }
              });
    }
  }

  private void refreshNow() {
    Optional<String> reason =
        exploration.shown().map(this::refresh).orElse(Optional.of(invitation()));
    Control top = reason.isPresent() ? message.getParent() : content;
    reason.ifPresent(text -> message.setText(Widgets.literal(text)));
    if (stack.topControl != top || reason.isPresent()) {
      stack.topControl = top;
      pages.layout(true, true);
    }
    boolean warn = exploration.stale() && warnsOfChange() && reason.isEmpty();
    setContentDescription(warn ? "Outdated: the model has changed since this run." : "");
  }
}
