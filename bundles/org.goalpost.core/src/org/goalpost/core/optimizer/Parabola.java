package org.goalpost.core.optimizer;

import java.util.List;
import java.util.Optional;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Program;

/** A variance v above the square of a {@link Cone}'s s, by tangents {@code v >= 2 t s - t²}. */
final class Parabola implements Curve {
  private static final double ACCURACY = 1e-9;
  private static final double SMALLEST = 1e-3;

  private final Cone cone;
  private final int stdev;
  private final int square;

  Parabola(Cone cone, Tableau tableau) {
    this.cone = cone;
    stdev = cone.stdev().variable(0);
    square = tableau.addFrom(0);
  }

  /** The stand-in, in the user's units. */
  Linear variance() {
    double unit = cone.stdev().coefficient(0);
    return Linear.of(square).times(unit * unit);
  }

  @Override
  public int column() {
    return stdev;
  }

  @Override
  public Approximation begin(Optional<double[]> start, List<Program.Row> cuts) {
    Tangents tangents = new Tangents(SMALLEST, place -> cut(place, cuts));
    tangents.add(0);
    start
        .map(cone::columnValue)
        .filter(s -> s > SMALLEST)
        .ifPresent(
            s -> {
              tangents.surround(s);
              for (double ratio : new double[] {0.5, 0.85, 1.2, 2}) {
                tangents.add(ratio * s);
              }
            });
    return new Approximation() {
      @Override
      public void refine(double[] values) {
        // While v costs nothing, the solver's s may lie far above the truth, and v above s².
        double place = Math.min(values[stdev], cone.columnValue(values));
        if (place * place * (1 - ACCURACY) > values[square]) {
          tangents.split(place);
        }
      }

      @Override
      public void refineRay(double[] direction) {
        // A square outgrows every line; the tangent at v/s is twice as steep as this one.
        double spread = Math.min(direction[stdev], cone.spread(direction));
        if (spread > 1e-8) {
          tangents.add(Math.max(1, 2 * direction[square] / spread));
        }
      }
    };
  }

  private void cut(double place, List<Program.Row> cuts) {
    if (place > 0) {
      // Divided by t, the row is in the units of s, whatever the size of t.
      Linear terms = new Linear.Builder().add(stdev, -2).add(square, 1 / place).build();
      cuts.add(new Program.Row(terms, -place, Double.POSITIVE_INFINITY));
    }
  }
}
