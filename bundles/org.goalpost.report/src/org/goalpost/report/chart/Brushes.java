package org.goalpost.report.chart;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The ranges to which the user has narrowed some dimensions.
 *
 * @param ranges by the dimension's position
 */
public record Brushes(Map<Integer, Range> ranges) {
  /** No range at all: every solution is kept. */
  public static final Brushes NONE = new Brushes(Map.of());

  /** The values from one to another, both included. */
  public record Range(double low, double high) {
    /** The range between two values in either order. */
    public static Range between(double one, double other) {
      return new Range(Math.min(one, other), Math.max(one, other));
    }
  }

  /** The range of one dimension. */
  public Optional<Range> on(int dimension) {
    return Optional.ofNullable(ranges.get(dimension));
  }

  /** These, with the range of one dimension set or removed. */
  public Brushes with(int dimension, Optional<Range> range) {
    Map<Integer, Range> changed = new HashMap<>(ranges);
    range.ifPresentOrElse(set -> changed.put(dimension, set), () -> changed.remove(dimension));
    return new Brushes(Map.copyOf(changed));
  }

  /** The solutions that lie in every range. */
  public BitSet keep(List<Dimension> dimensions, int solutions) {
    BitSet kept = new BitSet(solutions);
    kept.set(0, solutions);
    ranges.forEach(
        (index, range) -> {
          for (int i = 0; index < dimensions.size() && i < solutions; i++) {
            double value = dimensions.get(index).value(i);
            if (!(value >= range.low() && value <= range.high())) {
              kept.clear(i);
            }
          }
        });
    return kept;
  }
}
