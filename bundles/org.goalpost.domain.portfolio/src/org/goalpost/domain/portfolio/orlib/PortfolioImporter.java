package org.goalpost.domain.portfolio.orlib;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.format.Format;
import org.goalpost.io.NumberStream;

/**
 * Reads OR-Library's portfolio files (Chang, Meade, Beasley and Sharaiha 2000): the number of
 * assets; each one's mean and standard deviation; then {@code i j correlation} for each pair.
 */
public final class PortfolioImporter implements Format.Importer {
  private static final int MOST_ASSETS = 1000;

  @Override
  public List<String> fileExtensions() {
    return List.of("txt");
  }

  @Override
  public String toModel(Path file, Consumer<Diagnostic> warnings) {
    var in = NumberStream.of(file);
    int count = in.count("the number of assets");
    if (count > MOST_ASSETS) {
      throw in.fault("there are more than " + MOST_ASSETS + " assets", "That is the limit.");
    }
    double[] means = new double[count];
    double[] stdevs = new double[count];
    for (int a = 0; a < count; a++) {
      means[a] = in.signed("the mean of asset " + (a + 1));
      stdevs[a] = in.number("the standard deviation of asset " + (a + 1));
    }
    List<String> rows = new ArrayList<>();
    Arrays.stream(correlations(in, count)).forEach(row -> rows.add(Listing.of(row, 4)));
    in.requireEnd("the last correlation", "Check the number of assets on the first line.");
    List<String> names = IntStream.rangeClosed(1, count).mapToObj(a -> "A" + a).toList();
    return "// A portfolio problem in the format of OR-Library (Chang, Meade, Beasley and Sharaiha 2000).\n"
        + Listing.header(file)
        + "maximize gain: expectedReturn\nminimize risk: returnVariance\n\n"
        + ("assets {" + Listing.wrapped(names, 2) + "}\n\n")
        + ("means " + Listing.of(means, 2) + "\n\n")
        + ("stdevs " + Listing.of(stdevs, 2) + "\n\n")
        + ("correlations [\n  " + String.join(",\n  ", rows) + "\n]\n");
  }

  /** The lower triangle. */
  private static double[][] correlations(NumberStream in, int count) {
    double[][] rows = new double[count][];
    Arrays.setAll(rows, i -> new double[i + 1]);
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, Double.NaN));
    for (int pair = 0; pair < count * (count + 1) / 2; pair++) {
      int i = in.count("the first asset of pair " + (pair + 1));
      int j = in.count("the second asset of pair " + (pair + 1));
      int row = Math.max(i, j) - 1;
      int column = Math.min(i, j) - 1;
      if (row >= count || !Double.isNaN(rows[row][column])) {
        throw in.fault(
            row >= count
                ? "there is no asset " + (row + 1)
                : "the pair " + i + ", " + j + " comes twice",
            "Give each pair of the " + count + " assets once.");
      }
      rows[row][column] = in.signed("the correlation of assets " + i + " and " + j);
      if (Math.abs(rows[row][column]) > 1 || (i == j && rows[row][column] != 1)) {
        throw in.fault(
            "the correlation of assets " + i + " and " + j + " is " + rows[row][column],
            "A correlation is from -1 to 1, and that of an asset with itself is 1.");
      }
    }
    return rows;
  }
}
