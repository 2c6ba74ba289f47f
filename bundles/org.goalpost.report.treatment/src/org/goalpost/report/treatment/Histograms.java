package org.goalpost.report.treatment;

import java.util.Arrays;
import java.util.List;
import org.goalpost.core.Table;
import org.goalpost.core.result.Result;
import org.goalpost.dose.PlanTables;
import org.goalpost.report.chart.Axes;
import org.goalpost.report.chart.Dimension;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.chart.Legend;
import org.goalpost.report.chart.Picture;
import org.goalpost.report.chart.Surface;

/** Dose-volume histograms: a colour for each structure, and a kind of line for each plan. */
public record Histograms(List<Plan> plans) implements Picture.Drawing {
  /** More kinds of line cannot be told apart. */
  public static final int MOST_PLANS = 4;

  /** The length of a dash and of the gap after it. */
  private static final double[][] DASHES = {{1e9, 0}, {8, 4}, {2, 3}, {16, 5}};

  /** One plan's {@link PlanTables#HISTOGRAM}. */
  public record Plan(String name, Table curves) {
    /** That of a solution. */
    public static Plan of(Result result, int position) {
      Table curves =
          PlanTables.named(result.solutions().get(position).tables(), PlanTables.HISTOGRAM);
      return new Plan("plan " + (position + 1), curves);
    }
  }

  @Override
  public String title() {
    return "Dose-volume histograms";
  }

  @Override
  public int leastWidth(Surface ruler) {
    return 160;
  }

  @Override
  public void draw(Surface surface, int width, int height) {
    List<String> columns = plans.get(0).curves.columns();
    Legend legend = new Legend("", columns.subList(1, columns.size()));
    double floor = height - legend.height(width, surface);
    double[] doses = PlanTables.column(plans.get(0).curves, 0);
    String up = columns.size() == 2 ? "% of " + columns.get(1) : "% of volume";
    Axes axes =
        new Axes(Dimension.of("dose (Gy)", doses), Dimension.of(up, 0, 100), width, floor, surface);
    axes.draw(surface);
    legend.draw(surface, width, height);
    double right = width - 8;
    for (int k = Math.min(plans.size(), MOST_PLANS) - 1; k >= 0; k--) {
      Table curves = plans.get(k).curves;
      double[] x = Arrays.stream(PlanTables.column(curves, 0)).map(axes::x).toArray();
      for (int c = 1; c < curves.columns().size(); c++) {
        double[] y = Arrays.stream(PlanTables.column(curves, c)).map(axes::y).toArray();
        trace(surface, x, y, k, Ink.series(c - 1));
      }
      if (plans.size() > 1) {
        double y = 0.75 * surface.lineHeight();
        surface.text(plans.get(k).name, right, y, Surface.Anchor.END, Ink.TEXT);
        right -= surface.width(plans.get(k).name) + 4;
        trace(surface, new double[] {right - 22, right}, new double[] {y, y}, k, Ink.TEXT);
        right -= 30;
      }
    }
  }

  private static void trace(Surface surface, double[] x, double[] y, int kind, Ink ink) {
    if (kind == 0) {
      surface.curve(x, y, 2, ink);
      return;
    }
    double[] walked = new double[x.length];
    for (int i = 1; i < x.length; i++) {
      walked[i] = walked[i - 1] + Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1]);
    }
    double end = x.length < 2 ? 0 : walked[x.length - 1];
    for (double from = 0; from < end; from += DASHES[kind][0] + DASHES[kind][1]) {
      double[] stops = {from, from + DASHES[kind][0] / 2, from + DASHES[kind][0]};
      surface.curve(along(walked, x, stops), along(walked, y, stops), 1.5, ink);
    }
  }

  private static double[] along(double[] walked, double[] values, double[] stops) {
    return Arrays.stream(stops)
        .map(
            stop -> {
              int i = 1;
              while (i < walked.length - 1 && walked[i] < stop) {
                i++;
              }
              double share = (stop - walked[i - 1]) / Math.max(1e-9, walked[i] - walked[i - 1]);
              return values[i - 1] + Math.min(1, share) * (values[i] - values[i - 1]);
            })
        .toArray();
  }
}
