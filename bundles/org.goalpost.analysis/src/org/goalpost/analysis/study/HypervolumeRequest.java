package org.goalpost.analysis.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.goalpost.analysis.points.PointSet;
import org.goalpost.core.InputException;
import org.goalpost.core.text.Numbers;

/**
 * How to measure some sets of points.
 *
 * @param reference in the user's signs and units; one value serves all objectives, and none leaves
 *     it to {@link org.goalpost.analysis.points.Space#reference}
 * @param front the points to which IGD+ and ε are measured; without it, the best of several sets
 * @param exactSeconds how long to try for exact values before estimating; 0 to estimate at once
 */
public record HypervolumeRequest(
    List<Double> reference,
    boolean normalize,
    boolean contributions,
    Optional<PointSet> front,
    double exactSeconds,
    int samples,
    long seed) {
  /** Enough for three or four digits. */
  public static final int USUAL_SAMPLES = 1_000_000;

  /**
   * Reads numbers with commas or spaces between them.
   *
   * @throws InputException if it is anything else
   */
  public static List<Double> parseReference(String text) {
    List<Double> values = new ArrayList<>();
    for (String word : text.strip().split("\\s*,\\s*|\\s+", -1)) {
      if (Numbers.parse(word).isEmpty()) {
        throw new InputException(
            "'" + word + "' in the reference point is not a number",
            "Write numbers with commas between them, such as 2.5,100,1e6.");
      }
      values.add(Double.valueOf(word));
    }
    return List.copyOf(values);
  }
}
