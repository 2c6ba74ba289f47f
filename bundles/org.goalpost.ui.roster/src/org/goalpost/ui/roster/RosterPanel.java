package org.goalpost.ui.roster;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.goalpost.core.InputException;
import org.goalpost.report.roster.RosterFiles;
import org.goalpost.roster.RosterModel;
import org.goalpost.roster.Ward;
import org.goalpost.ui.Log;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.Widgets;
import org.goalpost.ui.editor.EditedModel;
import org.jspecify.annotations.Nullable;

/** The widgets of the roster page, kept up with the model and with the results. */
final class RosterPanel extends Composite {
  private final EditedModel model;
  private final RosterActions actions;
  private final Button solve;
  private final Button take;
  private final Button export;
  private final Label status;
  private final GridCanvas canvas;
  private final BreachList breaches;
  private @Nullable Review review;

  /** Whether the run that this page started is still to end. */
  private boolean awaiting;

  RosterPanel(Composite parent, EditedModel model) {
    super(parent, SWT.NONE);
    this.model = model;
    actions = new RosterActions(model, this::show);
    GridLayoutFactory.swtDefaults().numColumns(5).margins(4, 2).spacing(4, 2).applyTo(this);
    solve =
        button(
            "Solve",
            "Saves and solves. Pins and leave are kept, and the rest changes as little as it can.",
            () -> awaiting = actions.solve());
    take =
        button(
            "Take Solution",
            "Makes the solution that is chosen in the results the plan.",
            actions::takeSolution);
    export =
        button(
            "Export...",
            "Writes this roster as XLSX and HTML, and a calendar for each person.",
            this::export);
    status = new Label(this, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(status);
    button(
        "Zoom",
        "Gives the roster the whole window, or gives it back.",
        () -> model.site().getPage().toggleZoom(model.site().getPage().getActivePartReference()));
    SashForm sash = new SashForm(this, SWT.VERTICAL);
    GridDataFactory.fillDefaults().span(5, 1).grab(true, true).applyTo(sash);
    canvas = new GridCanvas(new ScrolledComposite(sash, SWT.H_SCROLL | SWT.V_SCROLL));
    breaches = new BreachList(sash, canvas::select);
    sash.setWeights(4, 1);
    new CellCommands(canvas, actions).install(() -> Optional.ofNullable(review));
    model.onChecked(this, this::refresh);
    ResultSelection.get().listen(this, this::resultChanged);
    refresh();
  }

  @Override
  public boolean setFocus() {
    return canvas.setFocus();
  }

  void clearCell() {
    Review shown = review;
    if (shown != null) {
      canvas.cursor().ifPresent(cell -> actions.set(cell, shown.ward().duties().free()));
    }
  }

  private Button button(String text, String help, Runnable action) {
    Button button = Widgets.button(this, text, action);
    button.setToolTipText(help);
    return button;
  }

  private void resultChanged() {
    Optional<ShownResult> own =
        ResultSelection.get()
            .shown()
            .filter(shown -> Optional.of(shown.model()).equals(model.file()));
    if (awaiting && own.isPresent() && own.get().activity().isEmpty()) {
      awaiting = false;
      // What was edited during the run must not be lost to its result.
      if (!own.get().result().solutions().isEmpty() && actions.isAsSolved()) {
        actions.takeSolution();
      }
    }
    refresh();
  }

  private void refresh() {
    if (!model.isChecked() && review != null) {
      return;
    }
    Optional<RosterModel> compiled = RosterActions.compiled(model.snapshot());
    List.of(solve, take, export, canvas)
        .forEach(control -> control.setEnabled(compiled.isPresent()));
    if (compiled.isEmpty()) {
      review = null;
      status.setText("The model has errors. Mend them on the Text page.");
      return;
    }
    Ward ward = compiled.get().ward();
    show(Review.of(ward, actions.roster(ward), compiled.get().formulasMissedByPlan()));
  }

  private void show(Review next) {
    review = next;
    canvas.show(next);
    breaches.show(next);
    Ward ward = next.ward();
    boolean drafted = RosterActions.isDrafted(ward, next.grid());
    solve.setText(drafted ? "Solve Again" : "Solve");
    take.setEnabled(
        actions
            .solution(ward)
            .filter(s -> ward.plan().isEmpty() || s.changesFrom(next.grid()) > 0)
            .isPresent());
    status.setText(next.verdict());
    layout();
  }

  private void export() {
    Review shown = review;
    DirectoryDialog dialog = new DirectoryDialog(getShell());
    dialog.setText("Export Roster To");
    String folder = dialog.open();
    if (shown != null && folder != null) {
      try {
        RosterFiles.write(shown.sheet(), Path.of(folder));
        status.setText("Wrote the roster to " + Widgets.literal(folder));
      } catch (InputException refusal) {
        Log.refuse("Export Roster", String.valueOf(refusal.getMessage()));
      }
    }
  }
}
