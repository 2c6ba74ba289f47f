package org.goalpost.report.chart;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.goalpost.report.chart.Brushes.Range;
import org.goalpost.report.chart.Scale.Tick;
import org.goalpost.report.chart.Surface.Anchor;

/** Parallel coordinates: an upright axis for each dimension, and a line for each solution. */
public final class ParallelPlot implements Plot {
  private static final double REACH = 6;

  private final List<Dimension> dimensions;
  private final List<Scale> scales;
  private final Cloud cloud;
  private final int width;
  private final int height;
  private final double spacing;
  private final double[] xs;
  private final double[][] ys;
  private final BitSet placed = new BitSet();

  /** Lays out two or more dimensions; the surface only measures text. */
  public ParallelPlot(Cloud cloud, int width, int height, Surface ruler) {
    this.cloud = cloud;
    dimensions = cloud.dimensions();
    this.height = height;
    this.width = width;
    double top = 1.8 * ruler.lineHeight();
    double bottom =
        Math.max(top + 1, height - cloud.legend().height(width, ruler) - 0.7 * ruler.lineHeight());
    scales = dimensions.stream().map(dimension -> Scale.of(dimension, bottom, top)).toList();
    int last = dimensions.size() - 1;
    double left = 18 + widestLabel(0, ruler);
    double right = Math.max(left + last, width - 18 - widestLabel(last, ruler));
    spacing = (right - left) / last;
    xs = IntStream.rangeClosed(0, last).mapToDouble(k -> left + k * spacing).toArray();
    ys = new double[xs.length][];
    placed.set(0, dimensions.get(0).size());
    for (int k = 0; k <= last; k++) {
      ys[k] = scales.get(k).pixels(dimensions.get(k));
      for (int i = 0; i < ys[k].length; i++) {
        if (Double.isNaN(ys[k][i])) {
          placed.clear(i);
        }
      }
    }
  }

  /** Where an axis stands. */
  public double x(int dimension) {
    return xs[dimension];
  }

  /** Where a value lies on an axis. */
  public double y(int dimension, double value) {
    return scales.get(dimension).pixel(value);
  }

  @Override
  public void drawGround(Surface surface) {
    for (int k = 0; k < xs.length; k++) {
      String title = dimensions.get(k).title();
      title = surface.width(title) < spacing - 8 ? title : dimensions.get(k).name();
      title = surface.fit(title, Math.min(spacing, 2 * (xs[0] - 4) + spacing / 2) - 8);
      double half = surface.width(title) / 2 + 4;
      double x = Math.max(half, Math.min(width - half, xs[k]));
      surface.text(title, x, 0.8 * surface.lineHeight(), Anchor.MIDDLE, Ink.TEXT);
    }
    cloud.legend().draw(surface, width, height);
    surface.polylines(placed.stream().toArray(), xs, ys, Ink.GRID);
  }

  @Override
  public void drawKept(Surface surface, BitSet kept) {
    BitSet drawn = (BitSet) kept.clone();
    drawn.and(placed);
    cloud.byInk(drawn, (some, ink) -> surface.polylines(some, xs, ys, ink));
    // The axes come last, to stay legible over the lines.
    double line = surface.lineHeight();
    for (int k = 0; k < xs.length; k++) {
      Scale scale = scales.get(k);
      surface.line(xs[k], scale.start(), xs[k], scale.end(), 1, Ink.MUTED);
      for (Tick tick : ticks(k, surface)) {
        double y = scale.pixel(tick.value());
        double size = surface.width(tick.label());
        double x = k == xs.length - 1 ? xs[k] + 8 : xs[k] - 8 - size;
        surface.line(xs[k] - 3, y, xs[k] + 3, y, 1, Ink.MUTED);
        if (k == 0 || k == xs.length - 1 || size + 12 < spacing) {
          surface.box(x - 2, y - 0.42 * line, size + 4, 0.84 * line, Ink.BACKGROUND);
          surface.text(tick.label(), x, y, Anchor.START, Ink.MUTED);
        }
      }
    }
  }

  @Override
  public void drawBrushes(Surface surface, Brushes brushes) {
    for (int k = 0; k < xs.length; k++) {
      double x = xs[k];
      brushes
          .on(k)
          .map(scales.get(k)::pixels)
          .ifPresent(
              y -> {
                surface.line(x, y.low(), x, y.high(), 5, Ink.TEXT);
                surface.line(x - 7, y.low(), x + 7, y.low(), 2, Ink.TEXT);
                surface.line(x - 7, y.high(), x + 7, y.high(), 2, Ink.TEXT);
              });
    }
  }

  @Override
  public void mark(Surface surface, int solution, Ink ink) {
    for (int k = 0; placed.get(solution) && k < xs.length; k++) {
      if (k > 0) {
        surface.line(xs[k - 1], ys[k - 1][solution], xs[k], ys[k][solution], 2.5, ink);
      }
      surface.dot(xs[k], ys[k][solution], 4, ink);
    }
  }

  @Override
  public OptionalInt solutionAt(double x, double y, BitSet kept) {
    if (x < xs[0] - REACH || x > xs[xs.length - 1] + REACH) {
      return OptionalInt.empty();
    }
    int k = (int) Math.max(0, Math.min(xs.length - 2, (x - xs[0]) / spacing));
    double share = Math.max(0, Math.min(1, (x - xs[k]) / spacing));
    int nearest = -1;
    double least = REACH;
    for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
      double rise = ys[k + 1][i] - ys[k][i];
      double distance =
          Math.abs(ys[k][i] + share * rise - y)
              * spacing
              / Math.sqrt(spacing * spacing + rise * rise);
      if (distance < least && placed.get(i)) {
        least = distance;
        nearest = i;
      }
    }
    return nearest < 0 ? OptionalInt.empty() : OptionalInt.of(nearest);
  }

  @Override
  public Brushes brush(Brushes before, double fromX, double fromY, double toX, double toY) {
    int k = (int) Math.max(0, Math.min(xs.length - 1, Math.round((fromX - xs[0]) / spacing)));
    Scale scale = scales.get(k);
    return before.with(
        k,
        fromY == toY
            ? Optional.empty()
            : Optional.of(Range.between(scale.value(fromY), scale.value(toY))));
  }

  private List<Tick> ticks(int dimension, Surface ruler) {
    return scales.get(dimension).ticks(2.2 * ruler.lineHeight());
  }

  private double widestLabel(int dimension, Surface ruler) {
    return ticks(dimension, ruler).stream()
        .mapToDouble(t -> ruler.width(t.label()))
        .max()
        .orElse(0);
  }
}
