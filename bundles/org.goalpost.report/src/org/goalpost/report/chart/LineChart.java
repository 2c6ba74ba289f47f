package org.goalpost.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Curves on shared axes, with a legend if there are several. */
public record LineChart(String title, String across, String up, List<Series> series)
    implements Picture.Drawing {
  /** One curve through {@code (x[i], y[i])}; points that are not finite are left out. */
  public record Series(String name, double[] x, double[] y) {}

  private static final int DOTTED = 30;

  @Override
  public int leastHeight(Surface ruler) {
    return 140 + (int) legend().height(leastWidth(ruler), ruler);
  }

  @Override
  public void draw(Surface surface, int width, int height) {
    double floor = height - legend().height(width, surface);
    Axes axes = new Axes(all(across, Series::x), all(up, Series::y), width, floor, surface);
    axes.draw(surface);
    legend().draw(surface, width, height);
    for (int k = 0; k < series.size(); k++) {
      draw(surface, axes, series.get(k), Ink.series(k));
    }
  }

  private static void draw(Surface surface, Axes axes, Series curve, Ink ink) {
    int[] finite =
        IntStream.range(0, curve.x().length)
            .filter(i -> Double.isFinite(curve.x()[i]) && Double.isFinite(curve.y()[i]))
            .toArray();
    double[] xs = Arrays.stream(finite).mapToDouble(i -> axes.x(curve.x()[i])).toArray();
    double[] ys = Arrays.stream(finite).mapToDouble(i -> axes.y(curve.y()[i])).toArray();
    surface.curve(xs, ys, 2, ink);
    for (int i = 0; xs.length <= DOTTED && i < xs.length; i++) {
      surface.dot(xs[i], ys[i], 3, ink);
    }
  }

  private Dimension all(String name, Function<Series, double[]> values) {
    return Dimension.of(
        name, series.stream().map(values).flatMapToDouble(Arrays::stream).toArray());
  }

  private Legend legend() {
    return new Legend("", series.stream().map(Series::name).toList());
  }
}
