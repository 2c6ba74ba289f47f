package org.goalpost.core.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Follows a few paths forwards at once: those whose cost so far and least completion are lowest.
 * With one path and no resources to watch, it just reads the dynamic program's optimum.
 */
final class Beam {
  /**
   * A path so far.
   *
   * <p>Its cost is the dynamic program's, with the tolls on resources; its price is without them.
   */
  private static final class Label {
    private final Label parent;
    private int choice;
    private int node;
    private int place;
    private int cost;
    private int promise;
    private double price;
    private int[] used = {};

    Label() {
      parent = this;
    }

    Label(Label parent) {
      this.parent = parent;
    }
  }

  private final Passage passage;
  private final Completions completions;
  private final List<Resource> watched;

  /** By step from the window's first and choice: pairs of a watched resource and its gain. */
  private final int[][][] gains;

  Beam(Passage passage, Completions completions, List<Resource> watched, int[][][] gains) {
    this.passage = passage;
    this.completions = completions;
    this.watched = watched;
    this.gains = gains;
  }

  /** The choices of the path with the least price among those that reach the end. */
  Optional<int[]> search(int width, int[][] costs, double[][] prices) {
    Label[] labels = {new Label()};
    labels[0].node = passage.entry;
    labels[0].used = new int[watched.size()];
    int count = 1;
    for (int i = 0; i < costs.length; i++) {
      Label[] kept = new Label[width];
      int found = 0;
      for (int l = 0; l < count; l++) {
        found = extend(labels[l], i, costs[i], prices[i], kept, found);
      }
      labels = kept;
      count = found;
    }
    if (count == 0) {
      return Optional.empty();
    }
    Label best = labels[0];
    for (int l = 1; l < count; l++) {
      best = labels[l].price < best.price ? labels[l] : best;
    }
    int[] choices = new int[costs.length];
    for (int i = choices.length - 1; i >= 0; i--) {
      choices[i] = best.choice;
      best = best.parent;
    }
    return Optional.of(choices);
  }

  /** Adds a label's best extensions to those kept, in order, and returns their number. */
  private int extend(Label label, int i, int[] costs, double[] prices, Label[] kept, int found) {
    int step = passage.window.from() + i;
    int[] next = passage.diagram.next[step][label.node];
    int count = found;
    for (long left = passage.diagram.open[step][label.node]; left != 0; left &= left - 1) {
      int c = Long.numberOfTrailingZeros(left);
      int place = label.place + passage.shifts[i][c];
      if (place < 0 || place >= passage.barred.length) {
        continue;
      }
      int promise = label.cost + costs[c] + completions.at(i + 1, next[c], place);
      if (promise >= (count == kept.length ? kept[count - 1].promise : Completions.NEVER)) {
        continue;
      }
      Label longer = new Label(label);
      longer.choice = c;
      longer.node = next[c];
      longer.place = place;
      longer.cost = label.cost + costs[c];
      longer.promise = promise;
      longer.price = label.price + prices[c];
      longer.used = watched.isEmpty() ? label.used : after(label.used, gains[i][c]);
      if (isHopeful(longer, i + 1) && !isOutdone(longer, kept, count)) {
        int at = Math.min(count, kept.length - 1);
        for (; at > 0 && kept[at - 1].promise > promise; at--) {
          kept[at] = kept[at - 1];
        }
        kept[at] = longer;
        count = Math.min(count + 1, kept.length);
      }
    }
    return count;
  }

  private static int[] after(int[] used, int[] gain) {
    int[] after = gain.length == 0 ? used : used.clone();
    for (int g = 0; g < gain.length; g += 2) {
      after[gain[g]] += gain[g + 1];
    }
    return after;
  }

  private boolean isHopeful(Label label, int i) {
    for (int r = 0; r < label.used.length; r++) {
      if (label.used[r] < watched.get(r).floor(i) || label.used[r] > watched.get(r).ceiling(i)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOutdone(Label label, Label[] kept, int count) {
    for (int l = 0; l < count && kept[l].promise <= label.promise; l++) {
      Label other = kept[l];
      if (other.node == label.node
          && other.place == label.place
          && Arrays.equals(other.used, label.used)) {
        return true;
      }
    }
    return false;
  }
}
