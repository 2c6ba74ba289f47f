package org.goalpost.core.problem;

import org.goalpost.core.Diagnostic;

/** Code that works out several quantities of a point at once, such as a test problem. */
@FunctionalInterface
public interface Simulation {
  /**
   * The quantities, the same for the same point. May be called from several threads.
   *
   * @param point starts with one value per variable, and must not be changed
   */
  double[] run(double[] point);

  /** One of the quantities. */
  record Output(Simulation simulation, int position, Diagnostic refusal) implements Nonlinear {
    @Override
    public double value(double[] point) {
      return simulation.run(point)[position];
    }
  }
}
