package org.goalpost.report.portfolio;

import java.util.Arrays;
import org.goalpost.report.chart.Axes;
import org.goalpost.report.chart.Dimension;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.chart.Picture;
import org.goalpost.report.chart.Surface;

/** How many periods lose how much. Gains are to the left of 0. */
final class LossHistogram implements Picture.Drawing {
  private final double[] from;
  private final double[] to;
  private final double[] periods;

  LossHistogram(double[] from, double[] to, double[] periods) {
    this.from = from;
    this.to = to;
    this.periods = periods;
  }

  @Override
  public String title() {
    return "Distribution";
  }

  @Override
  public void draw(Surface surface, int width, int height) {
    Dimension across =
        Dimension.of("loss in one period, %", 100 * from[0], 100 * to[to.length - 1]);
    Dimension up = Dimension.of("periods", 0, Arrays.stream(periods).max().orElse(1));
    var axes = new Axes(across, up, width, height, surface);
    axes.draw(surface);
    for (int bin = 0; bin < from.length; bin++) {
      if (periods[bin] > 0) {
        double left = axes.x(100 * from[bin]);
        // One wild period among thousands must still show.
        double tall = Math.max(1.5, axes.y(0) - axes.y(periods[bin]));
        double wide = Math.max(1, axes.x(100 * to[bin]) - left - 1);
        surface.box(left, axes.y(0) - tall, wide, tall, from[bin] >= 0 ? Ink.BAD : Ink.ACCENT);
      }
    }
  }
}
