package org.goalpost.report.choice;

import static org.goalpost.core.result.Cells.number;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.goalpost.core.text.Numbers;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.chart.Picture;
import org.goalpost.report.chart.Surface;
import org.goalpost.report.chart.Surface.Anchor;

/** A bar for each score of the table {@code ranking}, the best on top. */
record RankingBars(List<List<Object>> rows) implements Picture.Drawing {
  private static final int MOST = 200;
  private static final double MARGIN = 10;

  @Override
  public String title() {
    return "Ranking bars";
  }

  @Override
  public int leastHeight(Surface ruler) {
    return (int) ((shown().size() + 1) * (ruler.lineHeight() + 5) + MARGIN);
  }

  @Override
  public int height(int width, Surface ruler) {
    return leastHeight(ruler);
  }

  @Override
  public void draw(Surface surface, int width, int height) {
    List<List<Object>> shown = shown();
    double[] scores = shown.stream().mapToDouble(row -> number(row, 1)).toArray();
    DoubleFunction<String> figure = Numbers.column(scores);
    double largest = Arrays.stream(scores).max().orElse(0);
    double names =
        shown.stream().mapToDouble(row -> surface.width(row.get(0).toString())).max().orElse(0);
    double ranks = MARGIN + surface.width("0" + shown.size());
    double left = ranks + Math.min(names, 0.35 * width) + 2 * MARGIN;
    double length =
        Math.max(MARGIN, width - left - surface.width(figure.apply(largest)) - 2 * MARGIN);
    double step = surface.lineHeight() + 5;
    double last = number(rows.get(rows.size() - 1), 1);
    String heading =
        (last == scores[0]
                ? "All tie"
                : last > scores[0] ? "Shorter is better" : "Longer is better")
            + (shown.size() < rows.size()
                ? "; the first " + MOST + " of " + Numbers.readable(rows.size())
                : "");
    surface.text(
        surface.fit(heading, width - 2 * MARGIN), MARGIN, 0.7 * step, Anchor.START, Ink.MUTED);
    for (int i = 0; i < scores.length; i++) {
      double y = (i + 1.7) * step;
      long rank = Math.round(number(shown.get(i), 2));
      double bar = Math.max(2, largest > 0 ? length * scores[i] / largest : 0);
      surface.text(Long.toString(rank), ranks, y, Anchor.END, Ink.MUTED);
      String name = surface.fit(shown.get(i).get(0).toString(), 0.35 * width);
      surface.text(name, ranks + MARGIN, y, Anchor.START, Ink.TEXT);
      surface.box(left, y - 0.3 * step, bar, 0.6 * step, rank == 1 ? Ink.SELECTED : Ink.ACCENT);
      surface.text(figure.apply(scores[i]), left + bar + 6, y, Anchor.START, Ink.MUTED);
    }
  }

  private List<List<Object>> shown() {
    return rows.subList(0, Math.min(MOST, rows.size()));
  }
}
