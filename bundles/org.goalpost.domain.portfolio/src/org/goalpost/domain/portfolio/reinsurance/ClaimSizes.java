package org.goalpost.domain.portfolio.reinsurance;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.model.Spelling;
import org.goalpost.model.domain.DataFile;
import org.goalpost.model.reading.Statements;
import org.goalpost.model.reading.Statements.Range;
import org.goalpost.model.reinsurance.Claims;

/** The distribution of the claims: the different sizes that can happen, rising. */
final class ClaimSizes {
  private final Claims origin;
  private final double[] sizes;
  private final double[] probabilities;

  /** Without chances, the sizes are equally likely. */
  private ClaimSizes(Statements statements, Claims origin, double[] given, double[] chances) {
    this.origin = origin;
    double total = chances.length == 0 ? given.length : Arrays.stream(chances).sum();
    if (given.length == 0) {
      throw statements.fault(origin, "there are no claim sizes", "Give at least one.");
    } else if (chances.length > 0 && chances.length != given.length) {
      throw statements.fault(
          origin,
          "there are " + chances.length + " probabilities for " + given.length + " sizes",
          "Give one for each.");
    } else if (chances.length > 0 && Math.abs(total - 1) > 1e-6) {
      throw statements.fault(
          origin, "the probabilities sum to " + (float) total, "They must sum to 1.");
    }
    SortedMap<Double, Double> merged = new TreeMap<>();
    for (int i = 0; i < given.length; i++) {
      merged.merge(given[i] + 0.0, (chances.length == 0 ? 1 : chances[i]) / total, Double::sum);
    }
    merged.values().removeIf(chance -> chance == 0);
    sizes = merged.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    probabilities = merged.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  static ClaimSizes read(Statements statements) {
    Claims claims =
        statements
            .one(Claims.class)
            .orElseThrow(
                () ->
                    statements.fault(
                        statements.model(),
                        "the model has no claims",
                        "Add claims [0, 50, 100], or claims from \"claims.csv\"."));
    if (claims.getTable() == null) {
      return new ClaimSizes(
          statements,
          claims,
          statements.list(claims.getSizes(), "a claim", Range.NOT_NEGATIVE),
          claims.getProbabilities() == null
              ? new double[0]
              : statements.list(claims.getProbabilities(), "a probability", Range.SHARE));
    }
    DataFile file = statements.context().table(claims.getTable());
    OptionalInt chances = file.findColumn("probability");
    int[] others =
        IntStream.range(0, file.columns().size()).filter(c -> c != chances.orElse(-1)).toArray();
    String named = claims.getTable().getColumn();
    int sizes =
        named == null && others.length == 1
            ? others[0]
            : file.column(named == null ? "claim" : named);
    return new ClaimSizes(
        statements,
        claims,
        column(file, sizes),
        chances.isPresent() ? column(file, chances.getAsInt()) : new double[0]);
  }

  Claims origin() {
    return origin;
  }

  int count() {
    return sizes.length;
  }

  double size(int claim) {
    return sizes[claim];
  }

  double[] probabilities() {
    return probabilities.clone();
  }

  List<String> labels() {
    return Arrays.stream(sizes).mapToObj(Spelling::number).toList();
  }

  private static double[] column(DataFile file, int column) {
    double[] values = new double[file.rowCount()];
    for (int row = 0; row < values.length; row++) {
      values[row] = file.number(row, column);
      if (values[row] < 0) {
        throw new InputException(
            file.location(row, column),
            Spelling.number(values[row]) + " is negative",
            "Give 0 or more.");
      }
    }
    return values;
  }
}
