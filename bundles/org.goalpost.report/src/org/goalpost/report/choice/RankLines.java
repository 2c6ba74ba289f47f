package org.goalpost.report.choice;

import static org.goalpost.core.result.Cells.number;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.Table;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.chart.Legend;
import org.goalpost.report.chart.Surface;
import org.goalpost.report.chart.Surface.Anchor;

/** The ranks of the alternatives that come highest, across lambda or a weight; rank 1 on top. */
final class RankLines implements CurveChart {
  private static final int MOST = 8;

  private final String across;
  private final List<String> steps;
  private final List<List<Object>> rows;
  private final Legend legend;

  RankLines(String across, Table table) {
    this.across = across;
    steps = table.columns().subList(1, table.columns().size());
    rows =
        table.rows().stream()
            .sorted(Comparator.comparingDouble(row -> Arrays.stream(ranks(row)).min().orElse(0)))
            .limit(MOST)
            .toList();
    legend = new Legend("", rows.stream().map(row -> row.get(0).toString()).toList());
  }

  @Override
  public String title() {
    return "Across " + across;
  }

  @Override
  public Legend legend() {
    return legend;
  }

  @Override
  public void draw(Surface surface, int width, int height) {
    double line = surface.lineHeight();
    int worst =
        (int) rows.stream().map(RankLines::ranks).flatMapToDouble(Arrays::stream).max().orElse(1);
    double left = surface.width("rank " + worst) + 20;
    double right = width - 24;
    double floor = height - legend.height(width, surface) - 2.8 * line;
    double pitch = (floor - line) / Math.max(1, worst - 1);
    for (int rank = 1; rank <= worst; rank += (int) Math.ceil(line / pitch)) {
      double y = line + (rank - 1) * pitch;
      surface.line(left, y, right, y, 1, Ink.GRID);
      surface.text(
          rank == 1 ? "rank 1" : Integer.toString(rank), left - 10, y, Anchor.END, Ink.MUTED);
    }
    double gap = (right - left) / Math.max(1, steps.size() - 1);
    double[] x = IntStream.range(0, steps.size()).mapToDouble(k -> left + k * gap).toArray();
    double widest = steps.stream().mapToDouble(surface::width).max().orElse(0) + 8;
    for (int k = 0; k < x.length; k += (int) Math.ceil(widest / gap)) {
      surface.text(steps.get(k), x[k], floor + line, Anchor.MIDDLE, Ink.MUTED);
    }
    surface.text(
        surface.fit(across, width),
        (left + right) / 2,
        floor + 2.1 * line,
        Anchor.MIDDLE,
        Ink.TEXT);
    for (int i = rows.size() - 1; i >= 0; i--) {
      double[] y =
          Arrays.stream(ranks(rows.get(i))).map(rank -> line + (rank - 1) * pitch).toArray();
      surface.curve(x, y, 2, Ink.series(i));
      for (int k = 0; k < x.length; k++) {
        surface.dot(x[k], y[k], 3, Ink.series(i));
      }
    }
    legend.draw(surface, width, height);
  }

  private static double[] ranks(List<Object> row) {
    return IntStream.range(1, row.size()).mapToDouble(column -> number(row, column)).toArray();
  }
}
