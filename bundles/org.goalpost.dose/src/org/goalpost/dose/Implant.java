package org.goalpost.dose;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A source at its dwell positions. Doses are in Gy and times in s. Safe for several threads. */
public final class Implant {
  /** From cGy/h to Gy/s. */
  private static final double UNITS = 1 / 360_000.0;

  private static final double MM = 0.1;
  private static final int BLOCK = 512;

  private final Source source;
  private final double strength;
  private final List<Dwell> dwells;
  private @Nullable RateTable table;

  /** The strength is the air-kerma strength, in U. */
  public Implant(Source source, double strength, List<Dwell> dwells) {
    this.source = source;
    this.strength = strength;
    this.dwells = List.copyOf(dwells);
  }

  /** In the order of the times. */
  public List<Dwell> dwells() {
    return dwells;
  }

  /** The dose at a place for each second at each dwell position, by the formula itself. */
  public double[] rates(Vector place) {
    double[] rates = new double[dwells.size()];
    for (int j = 0; j < rates.length; j++) {
      Dwell dwell = dwells.get(j);
      Vector offset = place.minus(dwell.position());
      double along = offset.dot(dwell.direction());
      double away = Math.sqrt(Math.max(0, offset.dot(offset) - along * along));
      rates[j] = UNITS * strength * source.rate(MM * along, MM * away);
    }
    return rates;
  }

  /** The {@link #rates} of many places, worked out on all cores. */
  public double[][] matrix(List<Vector> places) {
    return places.parallelStream().map(this::rates).toArray(double[][]::new);
  }

  /** The dose at one place, by the formula itself. */
  public double dose(Vector place, double[] times) {
    double[] rates = rates(place);
    return IntStream.range(0, rates.length).mapToDouble(j -> rates[j] * times[j]).sum();
  }

  /** The doses at many places, on all cores and within 0.1% of the formula. */
  public double[] doses(List<Vector> places, double[] times) {
    RateTable rates = table();
    double[] doses = new double[places.size()];
    IntStream.range(0, (doses.length + BLOCK - 1) / BLOCK)
        .parallel()
        .forEach(
            block -> {
              int from = block * BLOCK;
              List<Vector> some = places.subList(from, Math.min(doses.length, from + BLOCK));
              System.arraycopy(block(rates, some, times), 0, doses, from, some.size());
            });
    return doses;
  }

  private double[] block(RateTable rates, List<Vector> places, double[] times) {
    double[] x = places.stream().mapToDouble(Vector::x).toArray();
    double[] y = places.stream().mapToDouble(Vector::y).toArray();
    double[] z = places.stream().mapToDouble(Vector::z).toArray();
    double[] doses = new double[x.length];
    for (int j = 0; j < times.length; j++) {
      if (times[j] != 0) {
        double weight = UNITS * strength * times[j];
        Vector at = dwells.get(j).position();
        Vector axis = dwells.get(j).direction();
        for (int i = 0; i < doses.length; i++) {
          double dx = MM * (x[i] - at.x());
          double dy = MM * (y[i] - at.y());
          double dz = MM * (z[i] - at.z());
          double along = dx * axis.x() + dy * axis.y() + dz * axis.z();
          doses[i] += weight * rates.rate(along, dx * dx + dy * dy + dz * dz);
        }
      }
    }
    return doses;
  }

  private synchronized RateTable table() {
    if (table == null) {
      table = new RateTable(source);
    }
    return table;
  }
}
