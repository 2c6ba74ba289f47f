package org.goalpost.ui.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.goalpost.analysis.points.PointSet;
import org.goalpost.analysis.study.HypervolumeRequest;
import org.goalpost.analysis.study.HypervolumeStudy;
import org.goalpost.core.InputException;
import org.goalpost.core.result.Result;
import org.goalpost.ui.ShownResult;

/** The hypervolume of the shown result, and how it compares with one that the user has kept. */
@SuppressWarnings("NullAway.Init")
public final class HypervolumeView extends StudyView {
  /** Someone is waiting, so an estimate comes sooner than in the command. */
  private static final double EXACT_SECONDS = 5;

  private Text reference;
  private Button normalize;
  private Button keep;
  private Optional<ShownResult> kept = Optional.empty();

  @Override
  String invitation() {
    return "Solve a model with several objectives, or choose Show as Points on a file, to measure "
        + "how much of the objectives' space its solutions dominate.";
  }

  @Override
  void createSettings(Composite row) {
    new Label(row, SWT.NONE).setText("Reference point:");
    reference = new Text(row, SWT.BORDER);
    reference.setMessage("automatic");
    reference.setToolTipText("The worst value that counts in each objective, with commas between");
    reference.setLayoutData(new RowData(130, SWT.DEFAULT));
    reference.addModifyListener(event -> analyse());
    normalize = checkBox(row, "Normalise", "Divide each objective by its range", false);
    keep =
        checkBox(
            row, "Keep to compare", "Compare the results that are shown next with this one", false);
  }

  @Override
  Analysis analysis() {
    Optional<ShownResult> shown = exploration.shown();
    kept = keep.getSelection() ? kept.or(() -> shown) : Optional.empty();
    Optional<ShownResult> other = kept;
    String title = shown.map(ShownResult::title).orElse("");
    boolean comparing =
        other.isPresent() && shown.isPresent() && other.get().result() != shown.get().result();
    String typed = reference.getText();
    boolean normalized = normalize.getSelection();
    return (points, stop) -> {
      HypervolumeRequest request =
          new HypervolumeRequest(
              typed.isBlank() ? List.of() : HypervolumeRequest.parseReference(typed),
              normalized,
              !comparing,
              Optional.empty(),
              EXACT_SECONDS,
              HypervolumeRequest.USUAL_SAMPLES,
              0);
      return HypervolumeStudy.of(
          comparing ? both(points, title, other.orElseThrow()) : List.of(points), request, stop);
    };
  }

  private static List<PointSet> both(PointSet points, String title, ShownResult other) {
    Result result = other.result();
    if (!result.objectives().equals(points.objectives())) {
      throw new InputException(
          "the kept result, " + other.title() + ", has other objectives",
          "Clear Keep to compare to see this one alone.");
    }
    return List.of(
        new PointSet(title, points.objectives(), points.labels(), points.values()),
        PointSet.of(result, other.title() + " (kept)"));
  }
}
