package org.goalpost.core.run;

import java.util.Map;
import java.util.function.BooleanSupplier;
import org.goalpost.core.solver.Limits;

/**
 * How to run a method.
 *
 * @param solver a solver's id; empty for the best one present
 * @param options the user's text for the method's options, by name
 * @param limits for the run as a whole
 * @param stop true once the user has asked to stop
 */
public record RunSettings(
    String solver, Map<String, String> options, Limits limits, BooleanSupplier stop) {
  /** A run with no limit and one thread. */
  public static RunSettings of(String solver, Map<String, String> options) {
    return new RunSettings(solver, options, Limits.NONE, () -> false);
  }
}
