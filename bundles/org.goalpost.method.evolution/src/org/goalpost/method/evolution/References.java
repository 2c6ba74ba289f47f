package org.goalpost.method.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Option;
import org.goalpost.method.evolution.encoding.Criteria;
import org.goalpost.method.evolution.fitness.Sampler;

/** The points up to which hypervolume is measured: the user's; there may be none. */
final class References {
  static final Option<String> OPTION =
      Option.text(
          "reference",
          "",
          "The worst values of interest, one for each objective or one for all: 2,2,5. A semicolon starts a further point. Without it, the reference follows the population.");

  private static final Option<List<Double>> POINT =
      Option.numbers("reference", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "");

  private final double[][] given;

  private References(double[][] given) {
    this.given = given;
  }

  static References of(String text, Criteria criteria) {
    double[][] given =
        Arrays.stream(text.split(";", -1))
            .filter(point -> !point.isBlank())
            .map(point -> point(POINT.parse(point), criteria))
            .toArray(double[][]::new);
    if (given.length > Sampler.MOST_REFERENCES) {
      throw new InputException(
          "option reference has " + given.length + " points",
          "Give at most " + Sampler.MOST_REFERENCES + ".");
    }
    return new References(given);
  }

  private static double[] point(List<Double> values, Criteria criteria) {
    if (values.size() != 1 && values.size() != criteria.size()) {
      throw new InputException(
          "option reference has a point with " + values.size() + " values",
          "Give one for each of " + String.join(", ", criteria.names()) + ", or one for all.");
    }
    double[] point = new double[criteria.size()];
    Arrays.setAll(point, i -> values.get(i % values.size()));
    return criteria.flipped(point);
  }

  boolean areGiven() {
    return given.length > 0;
  }

  /** The user's, as losses. */
  double[][] given() {
    return given;
  }

  /** Whether any of the points has a hypervolume under the user's references. */
  boolean areBeaten(double[][] points) {
    for (double[] reference : given) {
      for (double[] point : points) {
        if (IntStream.range(0, point.length).allMatch(j -> point[j] < reference[j])) {
          return true;
        }
      }
    }
    return false;
  }
}
