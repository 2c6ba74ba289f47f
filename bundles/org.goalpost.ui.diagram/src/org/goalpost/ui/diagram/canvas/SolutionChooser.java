package org.goalpost.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.goalpost.core.result.Solution;
import org.goalpost.core.text.Numbers;
import org.goalpost.diagram.scene.Overlay;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.diagram.state.Stage;
import org.goalpost.ui.editor.EditedModel;

/**
 * Puts the workbench's chosen solution on the drawing, and offers its scenarios. A solution is
 * never drawn on any other model than the one that was solved.
 */
final class SolutionChooser {
  private static final int MODEL = 0;
  private static final int AVERAGE = 1;

  private final Stage stage;
  private final EditedModel model;
  private final Combo combo;
  private final Runnable changed;
  private Optional<Solution> solution = Optional.empty();
  private Optional<ShownResult> judged = Optional.empty();
  private List<String> scenarios = List.of();
  private boolean stale;

  SolutionChooser(Composite parent, Stage stage, Runnable changed) {
    this.stage = stage;
    this.model = stage.editing().model();
    this.changed = changed;
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setToolTipText("What the diagram shows");
    combo.addListener(SWT.Selection, event -> choose());
    ResultSelection.get().listen(combo, this::update);
    Runnable rejudge =
        () -> {
          judged = Optional.empty();
          update();
        };
    IPropertyListener saved = (part, property) -> rejudge.run();
    model.site().getPart().addPropertyListener(saved);
    combo.addDisposeListener(event -> model.site().getPart().removePropertyListener(saved));
    model.onChecked(combo, rejudge);
    GridDataFactory.swtDefaults().exclude(true).applyTo(combo);
    // GTK complains of a combo without a size, even a hidden one.
    combo.pack();
    combo.setVisible(false);
  }

  /** Says which solution is drawn, or why none is. */
  Optional<String> remark() {
    ResultSelection results = ResultSelection.get();
    if (judged.isPresent() && stale && results.solution().isPresent()) {
      return Optional.of("The model has changed. Run it again to see a solution.");
    }
    if (solution.isEmpty() || combo.getSelectionIndex() == MODEL || results.picked().isEmpty()) {
      return Optional.empty();
    }
    int count = judged.map(shown -> shown.result().solutions().size()).orElse(1);
    String which =
        count == 1 ? "The solution" : "Solution " + (results.picked().get(0) + 1) + " of " + count;
    return Optional.of(which + (stage.showsNetwork() ? "; links show their flow." : " is shown."));
  }

  void update() {
    Optional<ShownResult> shown =
        ResultSelection.get()
            .shown()
            .filter(each -> model.file().equals(Optional.of(each.model())));
    if (!shown.map(ShownResult::fingerprint).equals(judged.map(ShownResult::fingerprint))) {
      stale =
          shown.isPresent()
              && (((IEditorPart) model.site().getPart()).isDirty() || shown.get().isStale());
    }
    judged = shown;
    boolean had = solution.isPresent();
    solution = shown.filter(any -> !stale).flatMap(any -> ResultSelection.get().solution());
    if (solution.isPresent()) {
      offer(solution.get(), had);
    }
    if (solution.isPresent() != had) {
      combo.setVisible(!had);
      GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).exclude(had).applyTo(combo);
      combo.requestLayout();
    }
    choose();
  }

  private void offer(Solution chosen, boolean keepChoice) {
    var probabilities = Overlay.scenarios(chosen);
    scenarios = List.copyOf(probabilities.keySet());
    List<String> items =
        new ArrayList<>(
            List.of("Model only", scenarios.isEmpty() ? "Solution" : "Solution on average"));
    probabilities.forEach((name, p) -> items.add(name + " (" + Numbers.percent(p) + ")"));
    if (!keepChoice || !items.equals(List.of(combo.getItems()))) {
      combo.setItems(items.toArray(String[]::new));
      combo.select(AVERAGE);
    }
  }

  private void choose() {
    int choice = combo.getSelectionIndex();
    Optional<String> scenario =
        choice > AVERAGE ? Optional.of(scenarios.get(choice - AVERAGE - 1)) : Optional.empty();
    stage.setOverlay(
        solution.filter(any -> choice != MODEL).map(each -> new Overlay(each, scenario)));
    changed.run();
  }
}
