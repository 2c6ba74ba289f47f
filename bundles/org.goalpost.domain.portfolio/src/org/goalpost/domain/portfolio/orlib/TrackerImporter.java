package org.goalpost.domain.portfolio.orlib;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.format.Format;
import org.goalpost.io.NumberStream;

/**
 * Reads OR-Library's index tracking files (Beasley, Meade and Chang 2003): the numbers of stocks
 * and of weeks; then the prices of the index, and of each stock, from week 0.
 */
public final class TrackerImporter implements Format.Importer {
  private static final int MOST_PRICES = 650_000;

  @Override
  public List<String> fileExtensions() {
    return List.of("txt");
  }

  @Override
  public String toModel(Path file, Consumer<Diagnostic> warnings) {
    var in = NumberStream.of(file);
    int stocks = in.count("the number of stocks");
    int weeks = in.count("the number of weeks");
    if (weeks < 2 || (stocks + 1L) * (weeks + 1L) > MOST_PRICES) {
      throw in.fault(
          "there are " + stocks + " stocks and " + weeks + " weeks",
          "A model needs 2 weeks or more, and can hold " + MOST_PRICES + " prices.");
    }
    var text =
        new StringBuilder(
            "// An index tracking problem in the format of OR-Library (Beasley, Meade and Chang 2003).\n"
                + Listing.header(file)
                + "periods 52 per year\nbenchmark Index\n\nminimize tracking: trackingError\n");
    for (int s = 0; s <= stocks; s++) {
      String name = s == 0 ? "Index" : "S" + s;
      double[] prices = new double[weeks + 1];
      for (int week = 0; week <= weeks; week++) {
        String what = "the price of " + name + " in week " + week;
        prices[week] = in.number(what);
        if (prices[week] == 0) {
          throw in.fault(what + " is 0", "Give a price above 0.");
        }
      }
      text.append("\nasset " + name + " { prices " + Listing.of(prices, 2) + " }\n");
    }
    in.requireEnd("the last price", "Check the two numbers on the first line.");
    return text.toString();
  }
}
