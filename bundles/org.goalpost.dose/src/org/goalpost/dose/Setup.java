package org.goalpost.dose;

import java.util.List;

/**
 * All of a treatment but its dwell times.
 *
 * @param prescription in Gy
 * @param leastTime of any dwell, in s
 * @param mostTime of any dwell, in s; may be infinite
 */
public record Setup(
    Implant implant,
    List<Structure> structures,
    double prescription,
    double leastTime,
    double mostTime) {
  /** The reporter of a treatment's problem implements this, for pictures and editors. */
  public interface Holder {
    /** What the model describes. */
    Setup setup();
  }

  /** A structure's finely sampled histogram under some dwell times. */
  public Histogram histogram(Structure structure, double[] times) {
    Sample sample = structure.fine();
    double[] doses =
        structure.solid().isPresent()
            ? implant.doses(sample.places(), times)
            : sample.places().stream().mapToDouble(place -> implant.dose(place, times)).toArray();
    return new Histogram(doses, sample.volume());
  }
}
