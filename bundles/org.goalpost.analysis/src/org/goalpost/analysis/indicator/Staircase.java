package org.goalpost.analysis.indicator;

import java.util.BitSet;

/** The area under a growing set of rectangles, which a sweep turns into a volume in three axes. */
final class Staircase {
  private final Boxes boxes;
  private final int[] places;
  private final double[] widths;
  private final double[] heights;

  /** The places of the corners; widths fall and heights rise along them. */
  private final BitSet steps;

  private double area;

  private Staircase(Boxes boxes) {
    this.boxes = boxes;
    places = boxes.places(0);
    widths = boxes.descending(0, places);
    heights = new double[boxes.count + 1];
    steps = new BitSet(boxes.count + 1);
    heights[boxes.count] = Double.POSITIVE_INFINITY;
    steps.set(boxes.count);
  }

  /** The volume of boxes with two or three dimensions. */
  static double volume(Boxes boxes) {
    Staircase stairs = new Staircase(boxes);
    int last = boxes.dimensions - 1;
    int[] turns = boxes.places(last);
    double[] depths = boxes.descending(last, turns);
    int[] order = new int[boxes.count];
    for (int box = 0; box < boxes.count; box++) {
      order[turns[box]] = box;
    }
    double volume = 0;
    for (int turn = 0; turn < boxes.count; turn++) {
      stairs.add(order[turn]);
      volume += stairs.area * (depths[turn] - depths[turn + 1]);
    }
    return volume;
  }

  private void add(int box) {
    if (boxes.dimensions == 2) {
      area = Math.max(area, boxes.side(box, 0));
      return;
    }
    int place = places[box];
    double height = boxes.side(box, 1);
    int wider = steps.previousSetBit(place);
    double floor = wider < 0 ? 0 : heights[wider];
    if (floor >= height) {
      return;
    }
    for (int from = place; ; ) {
      int next = steps.nextSetBit(from);
      area += (widths[from] - widths[next]) * (height - floor);
      if (heights[next] > height) {
        break;
      }
      floor = heights[next];
      steps.clear(next);
      from = next;
    }
    heights[place] = height;
    steps.set(place);
  }
}
