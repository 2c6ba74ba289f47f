package org.goalpost.ui.treatment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.goalpost.core.InputException;
import org.goalpost.core.Table;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.dose.PlanTables;
import org.goalpost.dose.Setup;
import org.goalpost.dose.Vector;
import org.goalpost.io.AtomicFile;
import org.goalpost.io.result.ResultTables;
import org.goalpost.io.table.CsvWriter;
import org.goalpost.report.treatment.DwellBars;
import org.goalpost.report.treatment.Histograms;
import org.goalpost.report.treatment.Isodoses;
import org.goalpost.report.treatment.TreatmentIllustrator;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;
import org.goalpost.ui.Widgets;
import org.goalpost.ui.WorkspaceFiles;
import org.goalpost.ui.results.GcSurface;
import org.goalpost.ui.results.Latest;
import org.goalpost.ui.results.PictureCanvas;
import org.jspecify.annotations.Nullable;

/** The chosen plan's dwell times, with the histograms, isodose lines and figures that they give. */
final class PlanBoard extends Composite {
  private record Dose(Map<String, Table> tables, Isodoses lines) {}

  private final Latest<Optional<Setup>> loader = new Latest<>("Reading the treatment");
  private final Latest<Dose> calculator = new Latest<>("Working out the dose");
  private final Label notice;
  private final Button reset;
  private final Button write;
  private final BarEditor bars;
  private final PictureCanvas histograms;
  private final PictureCanvas planes;
  private final DoseFigures figures;
  private @Nullable ShownResult shown;
  private @Nullable Solution plan;
  private @Nullable Setup setup;
  private @Nullable Dose dose;
  private Vector focus = new Vector(0, 0, 0);
  private boolean calculating;
  private boolean outdated;

  PlanBoard(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .equalWidth(true)
        .margins(4, 2)
        .spacing(4, 2)
        .applyTo(this);
    Composite head = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(head);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(head);
    notice = new Label(head, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(notice);
    reset = Widgets.button(head, "Reset Times", this::restore);
    write = Widgets.button(head, "Write to Model", this::write);
    write.setToolTipText("Make these the model's current times.");
    Widgets.button(head, "Export CSV...", this::export);
    bars = new BarEditor(this, this::calculate);
    histograms = new PictureCanvas(this);
    planes = new PictureCanvas(this);
    figures = new DoseFigures(this);
    GridDataFactory tile = GridDataFactory.fillDefaults().grab(true, true).hint(200, 150);
    tile.applyTo(bars.control());
    tile.applyTo(histograms);
    tile.applyTo(planes);
    tile.applyTo(figures);
    planes.setToolTipText("Click a plane to move the other two.");
    planes.addListener(SWT.MouseDown, this::refocus);
    ResultSelection.get().listen(this, this::follow);
    follow();
  }

  private void follow() {
    Optional<Solution> chosen =
        ResultSelection.get().solution().filter(s -> PlanTables.isPlan(s.tables()));
    if (chosen.isEmpty()) {
      return;
    }
    ShownResult result = ResultSelection.get().shown().orElseThrow();
    shown = result;
    notice.setText(
        result.result().notes().stream().filter(Result::isNotice).findFirst().orElse(""));
    if (chosen.get().equals(plan)) {
      showHistograms();
      return;
    }
    plan = chosen.get();
    setup = null;
    dose = null;
    figures.remark("");
    restore();
    bars.limit(Optional.empty());
    planes.setVisible(false);
    loader.compute(() -> load(result, chosen.get()), this::loaded);
  }

  private static Optional<Setup> load(ShownResult result, Solution plan) {
    try {
      // A model that has changed, as by its current times, will do if it gives the same doses.
      return WorkspaceFiles.path(result.model())
          .flatMap(model -> TreatmentIllustrator.setup(model, plan));
    } catch (InputException changedMeanwhile) {
      return Optional.empty();
    }
  }

  private void loaded(Optional<Setup> found) {
    if (isDisposed()) {
      return;
    }
    setup = found.orElse(null);
    bars.limit(found);
    found.ifPresentOrElse(
        known -> {
          focus = Isodoses.middle(known);
          calculate();
        },
        () ->
            figures.remark(
                "The model is not as it was solved. Run it again to see isodose lines and to drag times."));
  }

  private void restore() {
    if (plan != null) {
      dose = null;
      bars.show(DwellBars.of(plan.tables()));
      showFigures(plan.tables());
      showHistograms();
      calculate();
    }
  }

  /** One calculation at a time, each of which is shown, so that the dose follows a long drag. */
  private void calculate() {
    reset.setEnabled(bars.isEdited());
    write.setEnabled(setup != null);
    Setup known = setup;
    outdated = calculating;
    if (known == null || calculating) {
      return;
    }
    calculating = true;
    double[] times = bars.times();
    Vector through = focus;
    Solution of = plan;
    calculator.compute(
        () -> new Dose(PlanTables.of(known, times), Isodoses.of(known, through, times)),
        found -> {
          calculating = false;
          if (!isDisposed()) {
            if (of != null && of.equals(plan)) {
              show(found);
            }
            if (outdated) {
              calculate();
            }
          }
        });
  }

  private void show(Dose found) {
    dose = found;
    planes.show(found.lines);
    planes.setVisible(true);
    showFigures(found.tables);
    showHistograms();
  }

  private void showHistograms() {
    List<Histograms.Plan> plans = new ArrayList<>();
    if (dose != null && bars.isEdited()) {
      plans.add(new Histograms.Plan("edited", PlanTables.named(dose.tables, PlanTables.HISTOGRAM)));
    }
    Optional<Result> result =
        ResultSelection.get().shown().map(ShownResult::result).filter(TreatmentIllustrator::suits);
    if (result.isPresent()) {
      ResultSelection.get().picked().forEach(at -> plans.add(Histograms.Plan.of(result.get(), at)));
    }
    if (!plans.isEmpty()) {
      histograms.show(new Histograms(plans));
    }
  }

  private void showFigures(Map<String, Table> tables) {
    figures.show(PlanTables.named(tables, PlanTables.DOSES).rows());
    if (bars.isEdited()) {
      figures.remark("Edited, and not checked against the model's rules.");
    } else if (setup != null) {
      figures.remark("Drag a bar, or use the arrow keys, and the dose follows.");
    }
  }

  private void refocus(Event event) {
    if (dose != null) {
      Point size = planes.getSize();
      GC gc = new GC(planes);
      focus = dose.lines.placeAt(event.x, event.y, size.x, size.y, new GcSurface(gc, size));
      gc.dispose();
      calculate();
    }
  }

  private void write() {
    if (shown != null && setup != null) {
      CurrentTimes.write(shown.model(), setup.implant().dwells(), bars.times());
    }
  }

  private void export() {
    if (plan == null || shown == null) {
      return;
    }
    Table times =
        setup == null
            ? PlanTables.named(plan.tables(), PlanTables.TIMES)
            : PlanTables.timesTable(setup.implant().dwells(), bars.times());
    Table noticed = ResultTables.noticed(times, shown.result());
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setText("Export Dwell Times");
    dialog.setFileName("dwell-times.csv");
    dialog.setOverwrite(true);
    String file = dialog.open();
    try {
      if (file != null) {
        AtomicFile.write(Path.of(file), out -> CsvWriter.write(noticed, out));
      }
    } catch (InputException fault) {
      MessageDialog.openError(getShell(), "Export Dwell Times", fault.getMessage());
    }
  }
}
