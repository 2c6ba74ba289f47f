package org.goalpost.ui.evolution;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.method.Generation;
import org.goalpost.report.chart.Axes;
import org.goalpost.report.chart.Cloud;
import org.goalpost.report.chart.Dimension;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.chart.ParallelPlot;
import org.goalpost.report.chart.Picture;
import org.goalpost.report.chart.Surface;

/** A generation's front: as points for up to two objectives, and as lines across axes for more. */
record FrontPicture(Generation generation) implements Picture.Drawing {
  private static final int AXIS_ROOM = 44;

  @Override
  public String title() {
    return "Front";
  }

  @Override
  public int leastWidth(Surface ruler) {
    return Math.max(
        Picture.Drawing.super.leastWidth(ruler), AXIS_ROOM * generation.criteria().size());
  }

  @Override
  public void draw(Surface surface, int width, int height) {
    List<Dimension> dimensions =
        IntStream.range(0, generation.criteria().size()).mapToObj(this::dimension).toList();
    int size = generation.front().size();
    if (size == 0) {
      surface.text(
          "No plan keeps every rule yet.",
          width / 2.0,
          height / 2.0,
          Surface.Anchor.MIDDLE,
          Ink.MUTED);
    } else if (dimensions.size() > 2) {
      Cloud cloud = new Cloud(size, dimensions, Cloud.EMPTY.legend(), List.<BitSet>of());
      ParallelPlot plot = new ParallelPlot(cloud, width, height, surface);
      plot.drawGround(surface);
      plot.drawKept(surface, cloud.all());
    } else {
      Dimension up = dimensions.get(dimensions.size() - 1);
      Dimension across =
          dimensions.size() == 2
              ? dimensions.get(0)
              : Dimension.of("generation", generation.number());
      Axes axes = new Axes(across, up, width, height, surface);
      axes.draw(surface);
      for (int i = 0; i < size; i++) {
        surface.dot(axes.x(across.value(i)), axes.y(up.value(i)), 3, Ink.ACCENT);
      }
    }
  }

  private Dimension dimension(int criterion) {
    return Dimension.of(
        generation.criteria().get(criterion),
        generation.front().stream().mapToDouble(point -> point.get(criterion)).toArray());
  }
}
