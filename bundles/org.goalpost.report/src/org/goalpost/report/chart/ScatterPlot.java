package org.goalpost.report.chart;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.goalpost.report.chart.Brushes.Range;

/** One dimension against another, with a dot for each solution. */
public final class ScatterPlot implements Plot {
  private static final double REACH = 10;

  private final Cloud cloud;
  private final int width;
  private final int height;
  private final int across;
  private final int up;
  private final Axes axes;
  private final Scale horizontal;
  private final Scale vertical;
  private final double[] xs;
  private final double[] ys;
  private final double radius;

  /** Lays out the dimensions at two positions; the surface only measures text. */
  public ScatterPlot(Cloud cloud, int across, int up, int width, int height, Surface ruler) {
    this.cloud = cloud;
    this.width = width;
    this.height = height;
    List<Dimension> dimensions = cloud.dimensions();
    double floor = height - cloud.legend().height(width, ruler);
    this.across = across;
    this.up = up;
    axes = new Axes(dimensions.get(across), dimensions.get(up), width, floor, ruler);
    horizontal = axes.horizontal();
    vertical = axes.vertical();
    xs = horizontal.pixels(dimensions.get(across));
    ys = vertical.pixels(dimensions.get(up));
    radius = xs.length <= 200 ? 4 : xs.length <= 2000 ? 2.5 : 1.5;
  }

  /** Where a solution's dot is, across. */
  public double x(int solution) {
    return xs[solution];
  }

  /** Where a solution's dot is, downwards. */
  public double y(int solution) {
    return ys[solution];
  }

  @Override
  public void drawGround(Surface surface) {
    axes.draw(surface);
    cloud.legend().draw(surface, width, height);
    surface.dots(placed(IntStream.range(0, xs.length)), xs, ys, radius, Ink.GRID);
  }

  @Override
  public void drawKept(Surface surface, BitSet kept) {
    cloud.byInk(kept, (some, ink) -> surface.dots(placed(IntStream.of(some)), xs, ys, radius, ink));
  }

  @Override
  public void drawBrushes(Surface surface, Brushes brushes) {
    if (brushes.on(across).isEmpty() && brushes.on(up).isEmpty()) {
      return;
    }
    Range x = pixels(horizontal, brushes.on(across));
    Range y = pixels(vertical, brushes.on(up));
    surface.line(x.low(), y.low(), x.high(), y.low(), 1, Ink.TEXT);
    surface.line(x.low(), y.high(), x.high(), y.high(), 1, Ink.TEXT);
    surface.line(x.low(), y.low(), x.low(), y.high(), 1, Ink.TEXT);
    surface.line(x.high(), y.low(), x.high(), y.high(), 1, Ink.TEXT);
  }

  @Override
  public void mark(Surface surface, int solution, Ink ink) {
    if (!Double.isNaN(xs[solution] + ys[solution])) {
      // A ring, which leaves the colour of the solution's group to be seen.
      surface.dot(xs[solution], ys[solution], 9, ink);
      surface.dot(xs[solution], ys[solution], 6, Ink.BACKGROUND);
      surface.dot(xs[solution], ys[solution], 4, cloud.ink(solution));
    }
  }

  @Override
  public OptionalInt solutionAt(double x, double y, BitSet kept) {
    int nearest = -1;
    double least = REACH * REACH;
    for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
      double squared = (xs[i] - x) * (xs[i] - x) + (ys[i] - y) * (ys[i] - y);
      if (squared < least) {
        least = squared;
        nearest = i;
      }
    }
    return nearest < 0 ? OptionalInt.empty() : OptionalInt.of(nearest);
  }

  @Override
  public Brushes brush(Brushes before, double fromX, double fromY, double toX, double toY) {
    if (fromX == toX && fromY == toY) {
      return before.with(across, Optional.empty()).with(up, Optional.empty());
    }
    return before
        .with(across, Optional.of(Range.between(horizontal.value(fromX), horizontal.value(toX))))
        .with(up, Optional.of(Range.between(vertical.value(fromY), vertical.value(toY))));
  }

  private int[] placed(IntStream solutions) {
    return solutions.filter(i -> !Double.isNaN(xs[i] + ys[i])).toArray();
  }

  private static Range pixels(Scale scale, Optional<Range> brush) {
    return scale.pixels(brush.orElse(new Range(scale.low(), scale.high())));
  }
}
