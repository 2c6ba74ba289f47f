package org.goalpost.report.choice;

import static org.goalpost.core.result.Cells.number;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.goalpost.report.chart.Axes;
import org.goalpost.report.chart.Dimension;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.chart.Legend;
import org.goalpost.report.chart.Surface;

/**
 * One criterion's cumulative distributions: the pick in bold, its rivals in colour, others grey.
 */
final class Staircases implements CurveChart {
  private static final int COLOURED = 8;

  private final String criterion;
  private final Map<String, List<List<Object>>> curves;
  private final Legend legend;

  Staircases(
      String criterion,
      Map<String, List<List<Object>>> curves,
      String picked,
      List<String> rivals) {
    this.criterion = criterion;
    this.curves = curves;
    Stream<String> names = Stream.concat(Stream.of(picked), rivals.stream());
    legend = new Legend("", names.distinct().filter(curves::containsKey).limit(COLOURED).toList());
  }

  @Override
  public String title() {
    return "Risk in " + criterion;
  }

  @Override
  public Legend legend() {
    return legend;
  }

  @Override
  public void draw(Surface surface, int width, int height) {
    Dimension outcomes =
        Dimension.of(
            criterion,
            curves.values().stream()
                .flatMap(List::stream)
                .mapToDouble(row -> number(row, 2))
                .toArray());
    double floor = height - legend.height(width, surface);
    Axes axes =
        new Axes(outcomes, Dimension.of("probability of at most", 0, 1), width, floor, surface);
    axes.draw(surface);
    legend.draw(surface, width, height);
    curves.values().forEach(rows -> draw(surface, axes, outcomes, rows, 1, Ink.GRID));
    for (int k = legend.names().size() - 1; k >= 0; k--) {
      List<List<Object>> rows = curves.getOrDefault(legend.names().get(k), List.of());
      draw(surface, axes, outcomes, rows, k == 0 ? 4 : 1.5, Ink.series(k));
    }
  }

  private static void draw(
      Surface surface,
      Axes axes,
      Dimension outcomes,
      List<List<Object>> rows,
      double stroke,
      Ink ink) {
    double[] x = new double[2 * rows.size() + 2];
    double[] y = new double[x.length];
    x[0] = axes.x(outcomes.least());
    y[0] = axes.y(0);
    for (int k = 0; k < rows.size(); k++) {
      x[2 * k + 1] = axes.x(number(rows.get(k), 2));
      y[2 * k + 1] = y[2 * k];
      x[2 * k + 2] = x[2 * k + 1];
      y[2 * k + 2] = axes.y(number(rows.get(k), 3));
    }
    x[x.length - 1] = axes.x(outcomes.most());
    y[y.length - 1] = axes.y(1);
    surface.curve(x, y, stroke, ink);
  }
}
