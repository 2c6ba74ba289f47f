package org.goalpost.report.chart;

import java.util.Arrays;

/**
 * Counts how many marks cover each pixel. Thousands of lines cost a graphics library a good part of
 * a second and end as one blot; counted and shaded, they take a frame and still show where they
 * crowd.
 */
public final class Density {
  /** One whole mark; an edge adds a part of it. */
  private static final int FULL = 256;

  private static final int FAINT = 70;
  private static final int SHADES = 4096;

  private final int width;
  private final int height;
  private final int[] cover;

  /** An empty picture. */
  public Density(int width, int height) {
    this.width = width;
    this.height = height;
    cover = new int[width * height];
  }

  /** Adds what {@link Surface#dots} draws. */
  public void dots(int[] solutions, double[] xs, double[] ys, double radius) {
    int reach = (int) Math.ceil(radius);
    int side = 2 * reach + 1;
    int[] stamp = new int[side * side];
    for (int i = 0; i < stamp.length; i++) {
      int dx = i % side - reach;
      int dy = i / side - reach;
      stamp[i] = (int) (FULL * Math.max(0, Math.min(1, radius + 0.5 - Math.hypot(dx, dy))));
    }
    for (int solution : solutions) {
      int left = (int) xs[solution] - reach;
      int top = (int) ys[solution] - reach;
      for (int y = Math.max(0, top); y < Math.min(height, top + side); y++) {
        for (int x = Math.max(0, left); x < Math.min(width, left + side); x++) {
          cover[y * width + x] += stamp[(y - top) * side + x - left];
        }
      }
    }
  }

  /** Adds what {@link Surface#polylines} draws. */
  public void polylines(int[] solutions, double[] xs, double[][] ys) {
    if (width < 2 || height < 2) {
      return;
    }
    for (int k = 1; k < xs.length; k++) {
      int left = inside(xs[k - 1], width);
      int right = inside(xs[k], width);
      // Sorting by their ends brings equal lines together, and neighbours close in memory.
      int[] ends = new int[solutions.length];
      for (int i = 0; i < ends.length; i++) {
        int solution = solutions[i];
        ends[i] = inside(ys[k - 1][solution], height) * height + inside(ys[k][solution], height);
      }
      Arrays.sort(ends);
      for (int first = 0, next = 0; first < ends.length; first = next) {
        while (next < ends.length && ends[next] == ends[first]) {
          next++;
        }
        line(left, ends[first] / height, right, ends[first] % height, next - first);
      }
    }
  }

  /** The opacity of each pixel, row by row: faint for one mark, rising with their square root. */
  public byte[] opacity() {
    int most = 2 * FULL;
    for (int count : cover) {
      most = Math.max(most, count);
    }
    byte[] shades = new byte[Math.min(SHADES, most / FULL) + 1];
    for (int marks = 1; marks < shades.length; marks++) {
      shades[marks] =
          (byte) (FAINT + (255 - FAINT) * Math.sqrt((marks - 1.0) / (shades.length - 2)));
    }
    byte[] opacity = new byte[cover.length];
    for (int i = 0; i < cover.length; i++) {
      int count = cover[i];
      opacity[i] =
          count < FULL ? (byte) (FAINT * count / FULL) : shades[Math.min(SHADES, count / FULL)];
    }
    return opacity;
  }

  /** Steps along the longer side, and shares each step between two pixels (Wu, 1991). */
  private void line(int x1, int y1, int x2, int y2, int times) {
    int run = x2 - x1;
    int rise = y2 - y1;
    if (run >= Math.abs(rise)) {
      walk(x1, 1, run, y1, rise, width, times);
    } else {
      walk(y1 * width, rise > 0 ? width : -width, Math.abs(rise), x1, run, 1, times);
    }
  }

  private void walk(
      int start, int stride, int steps, int side, int drift, int sideStride, int times) {
    int[] pixels = cover;
    int position = side << 16;
    int slope = steps == 0 ? 0 : (drift << 16) / steps;
    for (int step = 0, base = start; step < steps; step++, base += stride, position += slope) {
      int index = base + (position >> 16) * sideStride;
      int spill = (position >> 8 & 0xff) * times;
      pixels[index] += FULL * times - spill;
      pixels[index + sideStride] += spill;
    }
  }

  /** Leaves room for the second pixel of a step. */
  private static int inside(double place, int size) {
    return (int) Math.max(0, Math.min(size - 2, place));
  }
}
