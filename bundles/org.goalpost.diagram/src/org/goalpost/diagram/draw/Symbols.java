package org.goalpost.diagram.draw;

import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.source.Kind;

/**
 * The small picture of each kind, so that no kind is told by its colour alone. 14 pixels square.
 */
final class Symbols {
  private static final double[] LORRY = {0, 2, 9, 2, 9, 5, 12, 5, 14, 8, 14, 11, 0, 11};
  private static final double[] FACTORY = {0, 13, 0, 1, 3, 1, 3, 7, 8, 4, 8, 7, 14, 4, 14, 13};
  private static final double[] SHED = {
    0, 13, 0, 5, 7, 1, 14, 5, 14, 13, 10.5, 13, 10.5, 7, 3.5, 7, 3.5, 13
  };
  private static final double[] SHOULDERS = {1, 13, 2, 9.5, 5, 8, 9, 8, 12, 9.5, 13, 13};
  private static final double[] FLAG = {2, 13, 2, 1, 13, 4.5, 4, 8, 4, 13};
  private static final double[] PEAK = {0, 12, 5, 2, 8, 8, 10, 5, 14, 12};
  private static final double[] SHIELD = {2, 2, 7, 1, 12, 2, 12, 8, 7, 13, 2, 8};
  private static final double[] DIAMOND = {7, 1, 13, 7, 7, 13, 1, 7};

  private Symbols() {}

  static void draw(Pen pen, Kind kind, double x, double y, Ink ink) {
    switch (kind) {
      case SUPPLIER -> {
        pen.polygon(at(LORRY, x, y), ink);
        pen.fill(new Box(x + 1.5, y + 9.5, 4, 4), 2, ink);
        pen.fill(new Box(x + 9, y + 9.5, 4, 4), 2, ink);
      }
      case PLANT -> pen.polygon(at(FACTORY, x, y), ink);
      case WAREHOUSE -> pen.polygon(at(SHED, x, y), ink);
      case CUSTOMER -> {
        pen.fill(new Box(x + 4, y + 1, 6, 6), 3, ink);
        pen.polygon(at(SHOULDERS, x, y), ink);
      }
      case GOAL -> pen.polygon(at(FLAG, x, y), ink);
      case OBJECTIVE -> pen.polygon(at(PEAK, x, y), ink);
      case CONSTRAINT -> pen.polygon(at(SHIELD, x, y), ink);
      case VARIABLE, QUANTITY -> pen.polygon(at(DIAMOND, x, y), ink);
      case PARAM -> pen.fill(new Box(x + 2.5, y + 2.5, 9, 9), 1, ink);
      default -> pen.outline(new Box(x + 2.5, y + 2.5, 9, 9), 4.5, ink, 1.6, false);
    }
  }

  private static double[] at(double[] shape, double x, double y) {
    double[] moved = new double[shape.length];
    for (int i = 0; i < shape.length; i++) {
      moved[i] = shape[i] + (i % 2 == 0 ? x : y);
    }
    return moved;
  }
}
