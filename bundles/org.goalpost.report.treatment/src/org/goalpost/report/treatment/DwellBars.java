package org.goalpost.report.treatment;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.goalpost.core.Table;
import org.goalpost.dose.PlanTables;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.chart.Picture;
import org.goalpost.report.chart.Surface;

/** A bar for each dwell time, by channel from the tip. A stroke marks the time before an edit. */
public final class DwellBars implements Picture.Drawing {
  private static final double LEFT = 40;
  private static final double RIGHT = 8;
  private static final double TOP = 28;
  private static final double FOOT = 22;

  private final List<List<Object>> dwells;
  private final double[] solved;
  private final double[] times;
  private final double ceiling;
  private final int chosen;

  private DwellBars(
      List<List<Object>> dwells, double[] solved, double[] times, double ceiling, int chosen) {
    this.dwells = dwells;
    this.solved = solved;
    this.times = times;
    this.ceiling = ceiling;
    this.chosen = chosen;
  }

  /** The bars of a plan's tables. */
  public static DwellBars of(Map<String, Table> tables) {
    double[] times = PlanTables.times(tables);
    return new DwellBars(PlanTables.named(tables, PlanTables.TIMES).rows(), times, times, 0, -1)
        .fitted();
  }

  /** The same with one dwell chosen and given a time, on the same scale. */
  public DwellBars with(int dwell, double time) {
    double[] edited = times.clone();
    edited[dwell] = time;
    return new DwellBars(dwells, solved, edited, ceiling, dwell);
  }

  /** The same on a scale with room above every bar. */
  public DwellBars fitted() {
    double longest = Math.max(1, Arrays.stream(times).max().orElse(1));
    return new DwellBars(
        dwells, solved, times, Math.max(ceiling, 10 * Math.ceil(0.12 * longest)), chosen);
  }

  /** The times, in s. */
  public double[] times() {
    return times.clone();
  }

  /** Whether any time differs from the plan's. */
  public boolean isEdited() {
    return !Arrays.equals(times, solved);
  }

  /** The dwell that is chosen, or -1. */
  public int chosen() {
    return chosen;
  }

  /** The dwell whose bar is nearest to an x. */
  public int dwellAt(double x, int width) {
    return (int) Math.max(0, Math.min(times.length - 1, (x - LEFT) / pitch(width)));
  }

  /** The time that a y stands for, up to the top of the scale. */
  public double timeAt(double y, int height) {
    return Math.min(ceiling, ceiling * (height - FOOT - y) / (height - FOOT - TOP));
  }

  @Override
  public String title() {
    return "Dwell bars";
  }

  @Override
  public int leastHeight(Surface ruler) {
    return 100;
  }

  @Override
  public int height(int width, Surface ruler) {
    return 220;
  }

  @Override
  public int leastWidth(Surface ruler) {
    return 160;
  }

  @Override
  public void draw(Surface surface, int width, int height) {
    for (int half = 0; half <= 2; half++) {
      double y = y(ceiling * half / 2, height);
      surface.line(LEFT, y, width - RIGHT, y, 1, Ink.GRID);
      surface.text("" + Math.round(ceiling * half / 2), LEFT - 6, y, Surface.Anchor.END, Ink.MUTED);
    }
    surface.text(surface.fit(heading(), width - 16), 8, 12, Surface.Anchor.START, Ink.TEXT);
    double pitch = pitch(width);
    double bar = Math.max(1, 0.8 * pitch);
    int channel = 0;
    for (int j = 0, first = 0; j < times.length; j++) {
      double x = LEFT + (j + 0.1) * pitch;
      double top = Math.min(height - FOOT - 1, y(times[j], height));
      Ink ink = j == chosen ? Ink.SELECTED : channel % 2 == 0 ? Ink.ACCENT : Ink.TEAL;
      surface.box(x, top, bar, height - FOOT - top, ink);
      if (times[j] != solved[j]) {
        surface.box(x, y(solved[j], height) - 1, bar, 2, Ink.TEXT);
      }
      if (j + 1 == times.length || !dwells.get(j + 1).get(0).equals(dwells.get(j).get(0))) {
        String name = surface.fit(dwells.get(j).get(0).toString(), (j + 1 - first) * pitch);
        double middle = LEFT + (first + j + 1) * pitch / 2;
        surface.text(name, middle, height - FOOT / 2, Surface.Anchor.MIDDLE, Ink.MUTED);
        first = j + 1;
        channel++;
      }
    }
  }

  private String heading() {
    String total =
        String.format(Locale.ROOT, "↑ time (s), %.1f in all", Arrays.stream(times).sum());
    if (chosen < 0) {
      return total;
    }
    List<Object> dwell = dwells.get(chosen);
    int number = dwell.get(1) instanceof Number n ? n.intValue() : 0;
    return String.format(
        Locale.ROOT, "%s; %s %d: %.1f", total, dwell.get(0), number, times[chosen]);
  }

  private double pitch(int width) {
    return (width - LEFT - RIGHT) / times.length;
  }

  private double y(double time, int height) {
    return height - FOOT - time / ceiling * (height - FOOT - TOP);
  }
}
