package org.goalpost.io.result;

import java.util.OptionalDouble;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.text.Numbers;

/** Says in a sentence what is known about a result, and claims no more than was proved. */
public final class Verdict {
  /** The method of a result whose points were only read, so that nothing is known of them. */
  public static final String READ_POINTS = "points";

  private Verdict() {}

  /** For instance {@code 5 solutions, each proved nondominated: the complete front.} */
  public static String of(Result result) {
    if (result.method().equals(READ_POINTS)) {
      return Numbers.count(result.solutions().size(), "point") + " read from a file.";
    }
    return switch (result.status()) {
      case INFEASIBLE -> "No solution: the model's rules cannot all be kept.";
      case UNBOUNDED -> "No best solution: the model is unbounded.";
      case STOPPED -> "No solution was found before the run ended; there may still be one.";
      case OPTIMAL, FEASIBLE -> solutions(result) + extent(result) + ".";
    };
  }

  private static String solutions(Result result) {
    int count = result.solutions().size();
    long proved = result.solutions().stream().filter(Solution::proved).count();
    String claim = result.complete().isPresent() ? "nondominated" : "optimal";
    String counted = Numbers.count(count, "solution");
    if (proved == count) {
      return counted + (count == 1 ? ", proved " : ", each proved ") + claim;
    }
    OptionalDouble gap =
        result.solutions().stream().filter(s -> !s.proved()).allMatch(s -> s.gap().isPresent())
            ? result.solutions().stream().flatMapToDouble(s -> s.gap().stream()).max()
            : OptionalDouble.empty();
    String left =
        gap.isPresent()
            ? (count == 1 ? " (gap " : " (gap up to ") + Numbers.percent(gap.getAsDouble()) + ")"
            : "";
    String valid = result.isForSample() ? "valid in a sample of scenarios" : "valid";
    return proved == 0
        ? counted + ", " + valid + " but not proved " + claim + left
        : counted + ", all valid, " + proved + " of them proved " + claim + left;
  }

  private static String extent(Result result) {
    String part =
        result.solutions().stream().allMatch(Solution::proved)
            ? ": a part of the front"
            : ": an approximation of the front";
    return result.complete().map(complete -> complete ? ": the complete front" : part).orElse("");
  }
}
