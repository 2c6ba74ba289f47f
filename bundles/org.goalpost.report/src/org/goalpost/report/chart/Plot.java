package org.goalpost.report.chart;

import java.util.BitSet;
import java.util.OptionalInt;

/** A chart of all the solutions, laid out for one size. */
public interface Plot {
  /** Draws the axes, and every solution in grey. This does not change while the user brushes. */
  void drawGround(Surface surface);

  /** Draws, over the ground, the solutions that the brushes keep. */
  void drawKept(Surface surface, BitSet kept);

  /** Draws the brushes. */
  void drawBrushes(Surface surface, Brushes brushes);

  /** Makes one solution stand out. */
  void mark(Surface surface, int solution, Ink ink);

  /** The kept solution nearest to a point, if one is close. */
  OptionalInt solutionAt(double x, double y, BitSet kept);

  /** The brushes after a drag between two points; a drag of no length removes what it is on. */
  Brushes brush(Brushes before, double fromX, double fromY, double toX, double toY);
}
