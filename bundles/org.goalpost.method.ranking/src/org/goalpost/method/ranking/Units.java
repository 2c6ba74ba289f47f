package org.goalpost.method.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Alternatives.Alternative;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.text.Numbers;
import org.goalpost.method.ranking.table.Contest;

/**
 * Alternatives as units that turn inputs into outputs. Without inputs, or without outputs, each
 * unit has one of size 1.
 *
 * @param data by unit: the inputs, then the outputs, each divided by its column's mean
 * @param criteria the criterion of each column; -1 for that constant
 * @param means what each column was divided by
 */
record Units(double[][] data, int inputs, List<Integer> criteria, double[] means) {
  static Units of(Contest contest, String method) {
    List<Integer> criteria = new ArrayList<>(side(contest, Sense.MINIMIZE));
    int inputs = criteria.size();
    criteria.addAll(side(contest, Sense.MAXIMIZE));
    double[][] data = new double[contest.size()][criteria.size()];
    double[] means = new double[criteria.size()];
    for (int i = 0; i < data.length; i++) {
      Alternative row = contest.rows().get(i);
      for (int k = 0; k < means.length; k++) {
        data[i][k] = criteria.get(k) < 0 ? 1 : row.mean(criteria.get(k));
        if (data[i][k] < 0) {
          throw new InputException(
              row.location(),
              "%s of '%s' is %s, and %s takes no negative values"
                  .formatted(
                      contest.criterionNames().get(criteria.get(k)),
                      row.name(),
                      Numbers.readable(data[i][k]),
                      method),
              "It compares ratios. Use rank, or a measure that starts at 0.");
        }
        means[k] += data[i][k] / data.length;
      }
      requireSome(row, Arrays.stream(data[i], 0, inputs).sum(), "input");
      requireSome(row, Arrays.stream(data[i], inputs, means.length).sum(), "output");
    }
    Arrays.setAll(means, k -> means[k] > 0 ? means[k] : 1);
    for (double[] unit : data) {
      Arrays.setAll(unit, k -> unit[k] / means[k]);
    }
    return new Units(data, inputs, List.copyOf(criteria), means);
  }

  int size() {
    return data.length;
  }

  int columns() {
    return means.length;
  }

  /** What the user should know if a side was supplied. */
  List<String> notes() {
    int constant = criteria.indexOf(-1);
    String side = constant < inputs ? "input" : "output";
    return constant < 0
        ? List.of()
        : List.of("No criterion is an " + side + ", so each alternative has an " + side + " of 1.");
  }

  private static List<Integer> side(Contest contest, Sense sense) {
    List<Integer> side = new ArrayList<>();
    for (int j = 0; j < contest.criteria().size(); j++) {
      if (contest.criteria().get(j).sense() == sense) {
        side.add(j);
      }
    }
    return side.isEmpty() ? List.of(-1) : side;
  }

  private static void requireSome(Alternative row, double sum, String side) {
    if (sum == 0) {
      throw new InputException(
          row.location(),
          "every " + side + " of '" + row.name() + "' is 0, so it has no ratio to compare",
          "Correct the values, or leave it out.");
    }
  }
}
