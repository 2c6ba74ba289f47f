package org.goalpost.analysis.indicator;

import java.util.Arrays;
import org.goalpost.analysis.Effort;

/**
 * Divide and conquer after Jaszkiewicz's improved quick hypervolume (2018). The largest box is the
 * pivot; what lies outside it falls into one disjoint part for each axis: beyond the pivot along
 * that axis, and within it along those taken before. It needs little memory in any dimension.
 */
final class PivotSplit {
  private final Boxes boxes;
  private final int width;
  private final Effort effort;

  /** The boxes of every open part, one part above the other. */
  private double[] stack;

  PivotSplit(Boxes boxes, Effort effort) {
    this.boxes = boxes;
    this.effort = effort;
    width = boxes.dimensions;
    stack = new double[3 * boxes.sides.length + 4 * width];
  }

  /** The volume of the union. */
  double volume() {
    System.arraycopy(boxes.sides, 0, stack, 0, boxes.sides.length);
    return covered(0, boxes.sides.length);
  }

  /**
   * The volume of one box that no other covers. It is a sum of positive terms, so it stays accurate
   * where a difference of two volumes would be lost in rounding.
   */
  double exclusive(int box) {
    System.arraycopy(boxes.sides, box * width, stack, 0, width);
    int end = width;
    for (int other = 0; other < boxes.count; other++) {
      if (other != box) {
        for (int j = 0; j < width; j++) {
          stack[end++] = Math.min(stack[j], boxes.side(other, j));
        }
      }
    }
    return uncovered(width, end);
  }

  private double covered(int start, int end) {
    if (end - start <= 3 * width) {
      return ofFew(start, (end - start) / width);
    }
    int pivot = takePivot(start, end);
    double volume = product(pivot);
    int top = end + width;
    for (int axis = nextAxis(end); axis >= 0; axis = nextAxis(end)) {
      volume += covered(top, cut(start, pivot, axis, top));
    }
    return volume;
  }

  /** The row before the start is the region itself. */
  private double uncovered(int start, int end) {
    int region = start - width;
    if (start == end) {
      return product(region);
    }
    int pivot = takePivot(start, end);
    for (int j = 0; j < width; j++) {
      stack[end + j] += stack[region + j] > stack[pivot + j] ? 1 : 0;
    }
    double volume = 0;
    int top = end + width;
    for (int axis = nextAxis(end); axis >= 0; axis = nextAxis(end)) {
      volume += uncovered(top + width, cut(region, pivot, axis, top));
    }
    return volume;
  }

  /** Moves the largest box to the end, and counts after it how many pass it along each axis. */
  private int takePivot(int start, int end) {
    effort.spend(end - start);
    if (stack.length < 2 * end - start + 2 * width) {
      stack = Arrays.copyOf(stack, 2 * end + 2 * width);
    }
    double[] rows = stack;
    int largest = start;
    double most = -1;
    for (int row = start; row < end; row += width) {
      double volume = product(row);
      if (volume > most) {
        most = volume;
        largest = row;
      }
    }
    int pivot = end - width;
    for (int j = 0; j < width; j++) {
      double side = rows[largest + j];
      rows[largest + j] = rows[pivot + j];
      rows[pivot + j] = side;
      long beyond = 0;
      for (int at = start + j; at < pivot; at += width) {
        beyond += Double.doubleToRawLongBits(side - rows[at]) >>> 63;
      }
      rows[end + j] = (double) beyond;
    }
    return pivot;
  }

  /** The smallest part comes first, so that the large ones are confined along the most axes. */
  private int nextAxis(int counts) {
    int axis = -1;
    double fewest = Double.POSITIVE_INFINITY;
    for (int j = 0; j < width; j++) {
      double count = stack[counts + j];
      if (count > 0 && count < fewest) {
        fewest = count;
        axis = j;
      }
    }
    if (axis >= 0) {
      stack[counts + axis] = 0;
    }
    return axis;
  }

  /** Moves what passes the pivot along one axis to the top; returns where that part ends. */
  private int cut(int start, int pivot, int axis, int top) {
    double[] rows = stack;
    double limit = rows[pivot + axis];
    int end = top;
    for (int row = start; row < pivot; row += width) {
      double side = rows[row + axis];
      if (side > limit) {
        System.arraycopy(rows, row, rows, end, width);
        rows[end + axis] = side - limit;
        rows[row + axis] = limit;
        end += width;
      }
    }
    return end;
  }

  /** Inclusion and exclusion, for up to three boxes. */
  private double ofFew(int start, int count) {
    if (count < 2) {
      return count == 0 ? 0 : product(start);
    }
    double[] rows = stack;
    double a = 1;
    double b = 1;
    double ab = 1;
    for (int at = start; at < start + width; at++) {
      a *= rows[at];
      b *= rows[at + width];
      ab *= Math.min(rows[at], rows[at + width]);
    }
    if (count == 2) {
      return a + b - ab;
    }
    double c = 1;
    double ac = 1;
    double bc = 1;
    double abc = 1;
    for (int at = start; at < start + width; at++) {
      double third = rows[at + 2 * width];
      double withFirst = Math.min(rows[at], third);
      c *= third;
      ac *= withFirst;
      bc *= Math.min(rows[at + width], third);
      abc *= Math.min(rows[at + width], withFirst);
    }
    return (a + b - ab) + (c - ac - bc + abc);
  }

  private double product(int row) {
    double product = 1;
    for (int at = row; at < row + width; at++) {
      product *= stack[at];
    }
    return product;
  }
}
