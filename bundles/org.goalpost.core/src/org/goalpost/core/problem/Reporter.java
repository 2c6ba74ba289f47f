package org.goalpost.core.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goalpost.core.InputException;
import org.goalpost.core.Table;

/** Turns a point into what the users of a domain recognise. May be called from several threads. */
@FunctionalInterface
public interface Reporter {
  /** For problems whose variables say it all. */
  Reporter NONE = (point, reoptimizer) -> new Report(Map.of(), Map.of(), List.of());

  /** Describes a point that has been checked against the problem. */
  Report report(double[] point, Reoptimizer reoptimizer);

  /**
   * One solution in a domain's words. The maps keep their order.
   *
   * @param summary short texts that tell solutions apart in a list: {@code open} to {@code F G}
   * @param warnings what the user should know; equal ones from several solutions are shown once
   */
  record Report(Map<String, String> summary, Map<String, Table> tables, List<String> warnings) {}

  /** Answers side questions, such as the cheapest way to run a given network. */
  @FunctionalInterface
  interface Reoptimizer {
    /** A proved optimum over a problem's variables and constraints; empty if none was found. */
    Optional<double[]> minimize(Problem problem, Expression objective);

    /**
     * The solutions of another problem by this run's method, options and time limit.
     *
     * @throws InputException if the run has no method to repeat, is over, or refuses the problem
     */
    default List<double[]> repeat(Problem problem) {
      throw new InputException("this run has no method that could be repeated", "");
    }
  }
}
