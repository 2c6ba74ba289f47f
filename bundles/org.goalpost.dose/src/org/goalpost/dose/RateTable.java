package org.goalpost.dose;

/**
 * A source's rate times r², tabulated evenly in r and cos θ, so that a dose needs one root and no
 * angle. Close to the source or its axis, where the rate changes fast, the formula is used.
 */
final class RateTable {
  private static final double NEAREST = 0.5;
  private static final double STEP = 0.05;
  private static final int RADII = 291;
  private static final double FARTHEST = NEAREST + (RADII - 1) * STEP;
  private static final double STEEPEST = 0.98;
  private static final int COSINES = 400;
  private static final double PER_COSINE = (COSINES - 1) / (2 * STEEPEST);

  private final Source source;
  private final double nearest;
  private final float[] values = new float[(RADII + 1) * COSINES + 1];

  RateTable(Source source) {
    this.source = source;
    nearest = Math.max(NEAREST, 2 * source.length());
    for (int i = 0; i < RADII; i++) {
      double r = NEAREST + i * STEP;
      for (int k = 0; k < COSINES; k++) {
        double cosine = k / PER_COSINE - STEEPEST;
        double rate = source.rate(r * cosine, r * Math.sqrt(1 - cosine * cosine));
        values[i * COSINES + k] = (float) (rate * r * r);
      }
    }
  }

  /** As {@link Source#rate}, given the square of the distance from the source's centre. */
  double rate(double along, double square) {
    double r = Math.sqrt(square);
    if (r < nearest || r >= FARTHEST || Math.abs(along) >= STEEPEST * r) {
      return source.rate(along, Math.sqrt(Math.max(0, square - along * along)));
    }
    double inverse = 1 / r;
    double row = (r - NEAREST) * (1 / STEP);
    double column = (along * inverse + STEEPEST) * PER_COSINE;
    int i = (int) row;
    int k = (int) column;
    int at = i * COSINES + k;
    double across = column - k;
    double inner = values[at] + across * (values[at + 1] - values[at]);
    double outer =
        values[at + COSINES] + across * (values[at + COSINES + 1] - values[at + COSINES]);
    return (inner + (row - i) * (outer - inner)) * inverse * inverse;
  }
}
