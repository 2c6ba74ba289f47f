package org.goalpost.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.result.GoalOutcome;
import org.goalpost.core.result.Solution;
import org.goalpost.core.text.Numbers;
import org.goalpost.report.chart.Surface.Anchor;

/**
 * How one solution does: each goal against its target, and each objective between the worst and the
 * best value that the result holds.
 */
public record Bars(List<Bar> bars) implements Picture.Drawing {
  /**
   * One row. Places are shares of the track, from 0 to 1.
   *
   * @param figure the value, in words
   * @param note what it is measured against
   */
  public record Bar(
      String name,
      String figure,
      String note,
      double from,
      double to,
      OptionalDouble target,
      Ink ink) {}

  private static final double PADDING = 10;
  private static final double TRACK = 8;

  /** The goals by priority, the missed ones first in each level, and then the objectives. */
  public static Bars of(Solution solution, int position, List<Dimension> dimensions) {
    List<Bar> bars = new ArrayList<>();
    boolean levels = solution.goals().stream().map(GoalOutcome::priority).distinct().count() > 1;
    solution.goals().stream()
        .sorted(
            Comparator.comparingInt(GoalOutcome::priority).thenComparing(g -> g.deviation() == 0))
        .forEach(goal -> bars.add(goal(goal, levels)));
    for (Dimension dimension : dimensions) {
      if (dimension.sense().isPresent() && Double.isFinite(dimension.value(position))) {
        bars.add(objective(dimension, dimension.value(position)));
      }
    }
    return new Bars(List.copyOf(bars));
  }

  @Override
  public String title() {
    return "Achievement";
  }

  @Override
  public int leastHeight(Surface ruler) {
    return (int) Math.ceil(bars.size() * rowHeight(ruler) + PADDING);
  }

  @Override
  public int height(int width, Surface ruler) {
    return leastHeight(ruler);
  }

  @Override
  public void draw(Surface surface, int width, int height) {
    double row = rowHeight(surface);
    for (int i = 0; i < bars.size(); i++) {
      double top = PADDING / 2 + i * row;
      if (surface.shows(top, top + row)) {
        draw(surface, bars.get(i), width, top);
      }
    }
  }

  private static void draw(Surface surface, Bar bar, int width, double top) {
    double line = surface.lineHeight();
    double length = width - 2 * PADDING;
    double right = PADDING + length;
    String figure = surface.fit(bar.figure(), 0.65 * length);
    String name = surface.fit(bar.name(), length - surface.width(figure) - PADDING);
    surface.text(name, PADDING, top + line / 2, Anchor.START, Ink.TEXT);
    Ink words = bar.ink() == Ink.ACCENT ? Ink.TEXT : bar.ink();
    surface.text(figure, right, top + line / 2, Anchor.END, words);
    double y = top + line + 3;
    surface.box(PADDING, y, length, TRACK, Ink.GRID);
    double filled = Math.max(2, (bar.to() - bar.from()) * length);
    surface.box(Math.min(right - 2, PADDING + bar.from() * length), y, filled, TRACK, bar.ink());
    if (bar.target().isPresent()) {
      double x = PADDING + bar.target().getAsDouble() * length;
      surface.line(x, y - 3, x, y + TRACK + 3, 2, Ink.TEXT);
    }
    String note = surface.fit(bar.note(), length);
    surface.text(note, PADDING, y + TRACK + 3 + line / 2, Anchor.START, Ink.MUTED);
  }

  private static double rowHeight(Surface ruler) {
    return 2 * ruler.lineHeight() + TRACK + 14;
  }

  /** The bar runs from 0 to the value, on a track that also holds the target. */
  private static Bar goal(GoalOutcome goal, boolean levels) {
    double low = 1.15 * Math.min(0, Math.min(goal.value(), goal.target()));
    double high = 1.15 * Math.max(0, Math.max(goal.value(), goal.target()));
    double span = high > low ? high - low : 1;
    boolean met = goal.deviation() == 0;
    String miss =
        Numbers.readable(goal.deviation()) + (goal.value() < goal.target() ? " under" : " over");
    String relation = goal.relation().replace(">=", "≥").replace("<=", "≤").replace("==", "=");
    String note = "target " + relation + " " + Numbers.readable(goal.target());
    if (levels) {
      note += ", priority " + goal.priority();
    }
    if (goal.membership().isPresent()) {
      note += ", satisfied " + Numbers.percent(goal.membership().getAsDouble());
    }
    return new Bar(
        goal.name(),
        Numbers.readable(goal.value()) + " (" + (met ? "met" : miss) + ")",
        note,
        (Math.min(0, goal.value()) - low) / span,
        (Math.max(0, goal.value()) - low) / span,
        OptionalDouble.of((goal.target() - low) / span),
        met ? Ink.GOOD : Ink.BAD);
  }

  /** The bar is empty at the worst value and full at the best. */
  private static Bar objective(Dimension dimension, double value) {
    boolean less = dimension.sense().orElseThrow() == Sense.MINIMIZE;
    double best = less ? dimension.least() : dimension.most();
    double worst = less ? dimension.most() : dimension.least();
    String note =
        best != worst
            ? "worst found " + Numbers.readable(worst) + ", best " + Numbers.readable(best)
            : dimension.size() > 1 ? "the same in every solution" : "no other solution to compare";
    double share = best == worst ? 1 : (value - worst) / (best - worst);
    return new Bar(
        dimension.title(),
        Numbers.readable(value),
        note,
        0,
        share,
        OptionalDouble.empty(),
        Ink.ACCENT);
  }
}
