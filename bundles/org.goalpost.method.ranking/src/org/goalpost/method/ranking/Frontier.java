package org.goalpost.method.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * Projects every unit on the best practice. What one unit teaches serves the next: peers are tried
 * first, and a unit found inefficient is nobody's peer, so it is never looked at again.
 */
final class Frontier {
  /**
   * Where a unit would be if it were efficient.
   *
   * @param score the factor on its inputs, or on its outputs
   * @param peers how much of each other unit makes up the target
   * @param slacks what is left after that factor, in the scale of {@link Units#data}
   */
  record Projection(double score, Map<Integer, Double> peers, double[] slacks) {
    boolean isEfficient() {
      return score == 1 && Arrays.stream(slacks).allMatch(slack -> slack == 0);
    }
  }

  private Frontier() {}

  /** One projection for each unit; fewer if it was stopped. */
  static List<Projection> of(
      Units units, boolean variableReturns, boolean byInput, BooleanSupplier stopped) {
    BitSet possible = new BitSet();
    possible.set(0, units.size());
    BitSet peers = new BitSet();
    List<Projection> projections = new ArrayList<>();
    for (int unit = 0; unit < units.size() && !stopped.getAsBoolean(); unit++) {
      Projection projection =
          new Envelopment(units, unit, variableReturns, byInput).solve(peers, possible);
      projections.add(projection);
      projection.peers().keySet().forEach(peers::set);
      if (Math.abs(projection.score() - 1) > 1e-6) {
        possible.clear(unit);
      }
    }
    return projections;
  }
}
