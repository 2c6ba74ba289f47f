package org.goalpost.core.problem;

import java.util.List;
import java.util.OptionalDouble;
import org.goalpost.core.SourceLocation;

/** The table behind a problem of picking one alternative, for methods that rank its rows. */
public record Alternatives(List<Criterion> criteria, List<Alternative> rows) {
  /** Copies the lists. */
  public Alternatives {
    criteria = List.copyOf(criteria);
    rows = List.copyOf(rows);
  }

  /**
   * One column. What is minimised is an input, and what is maximised an output.
   *
   * @param aspiration the value that is good enough, if the user gave one
   */
  public record Criterion(
      String name,
      Sense sense,
      double weight,
      OptionalDouble aspiration,
      SourceLocation location) {}

  /**
   * One row.
   *
   * @param variable the index of the binary variable that picks it
   * @param values one for each criterion
   */
  public record Alternative(
      String name, int variable, List<Distribution> values, SourceLocation location) {
    /** Copies the values. */
    public Alternative {
      values = List.copyOf(values);
    }

    /** The expected value on a criterion. */
    public double mean(int criterion) {
      return values.get(criterion).mean();
    }
  }
}
