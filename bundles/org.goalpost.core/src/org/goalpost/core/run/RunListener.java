package org.goalpost.core.run;

import java.util.function.Supplier;
import org.goalpost.core.method.Generation;
import org.goalpost.core.result.Solution;

/** Hears of a run as it goes, from any of its threads. */
public interface RunListener {
  /** Hears nothing. */
  RunListener NONE = new RunListener() {};

  /** What the method is doing now. */
  default void activity(String text) {}

  /** The solver's best value and proved bound in the present step; either may be infinite. */
  default void bounds(double best, double bound) {}

  /** A finished, checked solution. The result holds the final list. */
  default void solution(Solution solution) {}

  /** The state of a population, to be fetched before this returns, or not at all. */
  default void generation(Supplier<Generation> generation) {}

  /**
   * The run has plans that it has not handed over yet, and is not at a solver's mercy. So after
   * Stop it is worth waiting for. It may say so many times.
   */
  default void holding() {}

  /** A warning, once. The result repeats it. */
  default void warning(String text) {}
}
