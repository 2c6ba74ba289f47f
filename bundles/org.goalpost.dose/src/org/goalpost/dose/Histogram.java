package org.goalpost.dose;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** The cumulative dose-volume histogram of a structure's equal parts, without bins. */
public final class Histogram {
  /** A dose this share below a level counts as reaching it: optima lie exactly on the level. */
  private static final double ROUNDING = 1e-7;

  private final double[] rising;
  private final double volume;

  /** From the doses of one or more parts, and the whole volume in cm³; 0 if it is unknown. */
  public Histogram(double[] doses, double volume) {
    rising = doses.clone();
    Arrays.sort(rising);
    this.volume = volume;
  }

  /** The least dose in the hottest share of the volume: 0.9 gives D90. */
  public double doseTo(double share) {
    int parts = (int) Math.ceil(share * rising.length - 1e-9);
    return rising[rising.length - Math.max(1, Math.min(rising.length, parts))];
  }

  /** The share of the volume that gets at least a dose. */
  public double shareAt(double dose) {
    int low = 0;
    int high = rising.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rising[middle] < dose * (1 - ROUNDING)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return 1 - (double) low / rising.length;
  }

  /** The usual figures: doses in Gy, V in percent, and the volume in cm³. */
  public Map<String, Double> metrics(double prescription) {
    Map<String, Double> metrics = new LinkedHashMap<>();
    metrics.put("D90", doseTo(0.9));
    metrics.put("D10", doseTo(0.1));
    if (volume >= 2) {
      metrics.put("D2cc", doseTo(2 / volume));
    }
    metrics.put("V100", 100 * shareAt(prescription));
    metrics.put("V150", 100 * shareAt(1.5 * prescription));
    if (volume > 0) {
      metrics.put("volume", volume);
    }
    return metrics;
  }
}
