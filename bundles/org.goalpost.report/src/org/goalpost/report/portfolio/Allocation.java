package org.goalpost.report.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.goalpost.core.Table;
import org.goalpost.core.result.Cells;
import org.goalpost.report.chart.Axes;
import org.goalpost.report.chart.Dimension;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.chart.Legend;
import org.goalpost.report.chart.Picture;
import org.goalpost.report.chart.Surface;

/** The weights of each solution as a stack, with short sales below the axis. */
final class Allocation implements Picture.Drawing {
  private static final int INKS = 8;

  private final String across;
  private final double[] places;
  private final Legend legend;

  /** In percent, by band and solution. */
  private final List<double[]> bands;

  private Allocation(String across, double[] places, List<String> names, List<double[]> bands) {
    this.across = across;
    this.places = places;
    this.legend = new Legend("", names);
    this.bands = bands;
  }

  /** The places rise. Where the inks run out, the smallest assets share a band. */
  static Allocation of(String across, double[] places, List<Table> holdings) {
    Map<String, double[]> weights = new LinkedHashMap<>();
    for (int i = 0; i < places.length; i++) {
      for (List<Object> row : holdings.get(i).rows()) {
        weights.computeIfAbsent(row.get(0).toString(), asset -> new double[places.length])[i] =
            100 * Cells.number(row, 1);
      }
    }
    List<Map.Entry<String, double[]>> largest = new ArrayList<>(weights.entrySet());
    largest.sort(
        Comparator.comparingDouble(asset -> -Arrays.stream(asset.getValue()).map(Math::abs).sum()));
    int own = largest.size() <= INKS ? largest.size() : INKS - 1;
    List<String> names =
        new ArrayList<>(largest.stream().limit(own).map(Map.Entry::getKey).toList());
    List<double[]> bands =
        new ArrayList<>(largest.stream().limit(own).map(Map.Entry::getValue).toList());
    if (own < largest.size()) {
      double[] rest = new double[places.length];
      Arrays.setAll(
          rest, i -> largest.stream().skip(own).mapToDouble(asset -> asset.getValue()[i]).sum());
      names.add(largest.size() - own + " others");
      bands.add(rest);
    }
    return new Allocation(across, places, names, bands);
  }

  @Override
  public String title() {
    return "Allocation";
  }

  @Override
  public int leastHeight(Surface ruler) {
    return 140 + (int) legend.height(leastWidth(ruler), ruler);
  }

  @Override
  public void draw(Surface surface, int width, int height) {
    Dimension up = Dimension.of("weight, %", reach(-1), reach(1));
    var axes =
        new Axes(
            Dimension.of(across, places),
            up,
            width,
            height - legend.height(width, surface),
            surface);
    axes.draw(surface);
    legend.draw(surface, width, height);
    stack(surface, axes, 1);
    stack(surface, axes, -1);
  }

  private double reach(int sign) {
    return sign
        * IntStream.range(0, places.length)
            .mapToDouble(i -> bands.stream().mapToDouble(band -> Math.max(0, sign * band[i])).sum())
            .max()
            .orElse(0);
  }

  private void stack(Surface surface, Axes axes, int sign) {
    int count = places.length;
    double[] level = new double[count];
    for (int k = 0; k < bands.size(); k++) {
      double[] band = bands.get(k);
      double[] x = new double[2 * count];
      double[] y = new double[2 * count];
      for (int i = 0; i < count; i++) {
        int back = 2 * count - 1 - i;
        x[i] = axes.x(places[i]);
        x[back] = x[i];
        y[back] = axes.y(level[i]);
        level[i] += sign * Math.max(0, sign * band[i]);
        y[i] = axes.y(level[i]);
      }
      if (Arrays.stream(band).anyMatch(weight -> sign * weight > 0)) {
        surface.area(x, y, Ink.series(k));
      }
    }
  }
}
