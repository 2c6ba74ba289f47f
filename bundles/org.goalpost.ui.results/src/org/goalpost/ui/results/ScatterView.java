package org.goalpost.ui.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.goalpost.report.chart.Bars;
import org.goalpost.report.chart.Dimension;
import org.goalpost.report.chart.ScatterPlot;
import org.goalpost.ui.ShownResult;

/** One objective against another, with a dot for each solution. A lone one gets its bars. */
@SuppressWarnings("NullAway.Init")
public final class ScatterView extends ResultView {
  private Composite axes;
  private Combo up;
  private Combo across;
  private PlotCanvas canvas;
  private PictureCanvas bars;

  @Override
  void createContent(Composite parent) {
    axes = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 3).applyTo(axes);
    GridDataFactory.fillDefaults().applyTo(axes);
    up = chooser("The upright axis");
    new Label(axes, SWT.NONE).setText("against");
    across = chooser("The level axis");
    canvas =
        filling(
            new PlotCanvas(
                parent,
                (cloud, width, height, ruler) -> {
                  offer(cloud.dimensions());
                  return new ScatterPlot(
                      cloud,
                      across.getSelectionIndex(),
                      up.getSelectionIndex(),
                      width,
                      height,
                      ruler);
                }));
    bars = filling(new PictureCanvas(parent));
  }

  @Override
  String invitation() {
    return "Open a model and click Run.\n\nIts trade-offs appear here, with a dot for each solution.";
  }

  @Override
  Optional<String> refresh(ShownResult shown) {
    List<Dimension> dimensions = exploration.cloud().dimensions();
    if (exploration.cloud().size() == 0) {
      return noSolution(shown);
    } else if (dimensions.size() < 2) {
      return Optional.of("The model has no objective to plot.");
    }
    offer(dimensions);
    boolean lone = exploration.cloud().size() == 1 && shown.activity().isEmpty();
    if (lone) {
      bars.show(Bars.of(shown.result().solutions().get(0), 0, dimensions));
    }
    include(axes, !lone && dimensions.size() > 2);
    include(canvas, !lone);
    include(bars, lone);
    canvas.redraw();
    return Optional.empty();
  }

  @Override
  public void setFocus() {
    if (!canvas.setFocus()) {
      super.setFocus();
    }
  }

  private static void include(Control control, boolean shown) {
    if (control.getVisible() != shown) {
      control.setVisible(shown);
      ((GridData) control.getLayoutData()).exclude = !shown;
      control.getParent().layout();
    }
  }

  /** The user's choice stays for as long as the same axes are on offer. */
  private void offer(List<Dimension> dimensions) {
    String[] names = dimensions.stream().map(Dimension::name).toArray(String[]::new);
    if (!Arrays.equals(names, across.getItems())) {
      across.setItems(names);
      up.setItems(names);
      across.select(0);
      up.select(1);
    }
  }

  private Combo chooser(String toolTip) {
    Combo combo = new Combo(axes, SWT.READ_ONLY);
    combo.setToolTipText(toolTip);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(combo);
    combo.addListener(SWT.Selection, event -> canvas.layOutAgain());
    return combo;
  }
}
