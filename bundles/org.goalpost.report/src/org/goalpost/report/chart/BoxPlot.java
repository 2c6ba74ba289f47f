package org.goalpost.report.chart;

import java.util.Arrays;
import java.util.List;
import org.goalpost.report.chart.Surface.Anchor;

/**
 * Samples side by side. A box spans the quartiles and marks the median; its whiskers reach the last
 * values within 1.5 box lengths, and dots show those beyond.
 */
public record BoxPlot(String title, String across, List<Sample> samples)
    implements Picture.Drawing {
  /** One or more finite values, in ascending order. */
  @SuppressWarnings("ArrayRecordComponent") // Only drawn, and never compared.
  public record Sample(String name, double[] sorted, Ink ink) {
    /** The value below which this share lies, by linear interpolation. */
    public double quantile(double share) {
      double place = share * (sorted.length - 1);
      int below = (int) place;
      return sorted[below] + (place - below) * (sorted[(int) Math.ceil(place)] - sorted[below]);
    }
  }

  private static final double WHISKER = 1.5;
  private static final double ROW_LINES = 1.7;
  private static final double AXIS_LINES = 2.6;

  @Override
  public int leastHeight(Surface ruler) {
    return (int) Math.ceil((ROW_LINES * samples.size() + AXIS_LINES) * ruler.lineHeight());
  }

  @Override
  public int height(int width, Surface ruler) {
    return leastHeight(ruler);
  }

  @Override
  public void draw(Surface surface, int width, int height) {
    double line = surface.lineHeight();
    double longest = samples.stream().mapToDouble(s -> surface.width(s.name())).max().orElse(0);
    double room = Math.min(longest, 0.45 * width);
    double floor = height - AXIS_LINES * line;
    double[] all = samples.stream().flatMapToDouble(s -> Arrays.stream(s.sorted())).toArray();
    Scale scale = Scale.of(Dimension.of(across, all), room + 14, width - 24);
    for (var tick : scale.ticks(70)) {
      double x = scale.pixel(tick.value());
      surface.line(x, 0, x, floor, 1, Ink.GRID);
      surface.text(tick.label(), x, floor + 0.75 * line, Anchor.MIDDLE, Ink.MUTED);
    }
    surface.line(scale.start(), floor, scale.end(), floor, 1, Ink.MUTED);
    surface.text(across + " →", scale.end(), floor + 1.85 * line, Anchor.END, Ink.TEXT);
    for (int row = 0; row < samples.size(); row++) {
      Sample sample = samples.get(row);
      double y = (row + 0.5) * floor / samples.size();
      surface.text(surface.fit(sample.name(), room), room + 4, y, Anchor.END, Ink.TEXT);
      draw(surface, sample, scale, y, 0.45 * line);
    }
  }

  private static void draw(Surface surface, Sample sample, Scale scale, double y, double half) {
    double lower = sample.quantile(0.25);
    double upper = sample.quantile(0.75);
    double reach = WHISKER * (upper - lower);
    double from = lower;
    double to = upper;
    for (double value : sample.sorted()) {
      if (value < lower - reach || value > upper + reach) {
        surface.dot(scale.pixel(value), y, 2, sample.ink());
      } else {
        from = Math.min(from, value);
        to = Math.max(to, value);
      }
    }
    surface.line(scale.pixel(from), y, scale.pixel(to), y, 1, sample.ink());
    double length = Math.max(scale.pixel(upper) - scale.pixel(lower), 5);
    double left = (scale.pixel(lower) + scale.pixel(upper) - length) / 2;
    surface.box(left, y - half, length, 2 * half, sample.ink());
    double median = scale.pixel(sample.quantile(0.5));
    surface.line(median, y - half - 2, median, y + half + 2, 1.5, Ink.TEXT);
  }
}
