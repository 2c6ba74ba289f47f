package org.goalpost.domain.supplychain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.format.Format;
import org.goalpost.io.DecodedText;
import org.goalpost.model.Spelling;

/**
 * Reads OR-Library's capacitated warehouse location files (Beasley 1988): the numbers of warehouses
 * and customers; each warehouse's capacity and fixed cost; then each customer's demand, and the
 * cost of serving all of it from each warehouse.
 */
public final class WarehouseImporter implements Format.Importer {
  private static final Pattern WORD = Pattern.compile("[^\\s\\h\\x1A]+");
  private static final Pattern NUMBER =
      Pattern.compile("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final int MOST_LINKS = 200_000;

  @Override
  public List<String> fileExtensions() {
    return List.of("txt");
  }

  @Override
  public String toModel(Path file, Consumer<Diagnostic> warnings) {
    var in = new Words(file.toString(), DecodedText.read(file).text());
    int warehouses = in.count("the number of warehouses");
    int customers = in.count("the number of customers");
    if ((long) warehouses * customers > MOST_LINKS) {
      throw in.fault("the network has more than " + MOST_LINKS + " links", "That is the limit.");
    }
    String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    var sites = new StringBuilder("supplier Source\n\n");
    var links = new StringBuilder();
    for (int w = 1; w <= warehouses; w++) {
      String capacity = Spelling.number(in.number("the capacity of warehouse " + w));
      String fixed = Spelling.number(in.number("the fixed cost of warehouse " + w));
      sites.append(
          "warehouse W" + w + " { investment " + fixed + ", capacity " + capacity + " }\n");
      links.append("link Source -> W" + w + "\n");
    }
    sites.append('\n');
    for (int c = 1; c <= customers; c++) {
      double demand = in.number("the demand of customer " + c);
      sites.append("customer C" + c + " { demand " + Spelling.number(demand) + " }\n");
      links.append('\n');
      for (int w = 1; w <= warehouses; w++) {
        double cost = in.number("the cost of serving customer " + c + " from warehouse " + w);
        links.append("link W" + w + " -> C" + c + " cost " + perUnit(cost, demand) + "\n");
      }
    }
    in.requireEnd();
    return "// A warehouse location problem in the format of OR-Library (Beasley 1988).\n"
        + ("supply chain " + Spelling.name(name) + "\n\n" + sites + "\n" + links)
        + "\n// Changes no best plan, but lets a solver prove it much sooner.\n"
        + "constraint served[w in Warehouses, c in Customers]: flow[w, c] <= demand[c] * open[w]\n"
        + "\nminimize cost: totalCost\n";
  }

  /** A short decimal if that is exact, else the fraction. */
  private static String perUnit(double cost, double demand) {
    if (demand == 0) {
      return "0";
    }
    BigDecimal unit =
        BigDecimal.valueOf(cost).divide(BigDecimal.valueOf(demand), MathContext.DECIMAL128);
    return unit.stripTrailingZeros().precision() <= 12
        ? Spelling.number(unit.doubleValue())
        : Spelling.number(cost) + " / " + Spelling.number(demand);
  }

  /** The numbers of a file, however they are spread over its lines. */
  private static final class Words {
    private final String file;
    private final String text;
    private final Matcher words;
    private int offset;

    Words(String file, String text) {
      this.file = file;
      this.text = text;
      words = WORD.matcher(text);
    }

    double number(String what) {
      if (!words.find()) {
        throw fault(
            "the file ends before " + what, "Check that it is complete, and of this format.");
      }
      offset = words.start();
      String word = words.group();
      if (word.length() > 40
          || !NUMBER.matcher(word).matches()
          || Double.isInfinite(Double.parseDouble(word))) {
        throw fault(
            what + " is '" + word.substring(0, Math.min(40, word.length())) + "'",
            word.equals("capacity")
                ? "This instance leaves the capacity open. Put a number in place of that word."
                : "Give a number from 0 up, with a decimal point.");
      }
      return Double.parseDouble(word);
    }

    int count(String what) {
      double count = number(what);
      if (count < 1 || count != (int) count) {
        throw fault(what + " is " + Spelling.number(count), "Give a whole number from 1 up.");
      }
      return (int) count;
    }

    void requireEnd() {
      if (words.find()) {
        offset = words.start();
        throw fault(
            "there is more after the last customer", "Check the two numbers on the first line.");
      }
    }

    InputException fault(String cause, String advice) {
      List<String> before = (text.substring(0, offset) + ".").lines().toList();
      var place = new SourceLocation(file, before.size(), before.get(before.size() - 1).length());
      return new InputException(place, cause, advice);
    }
  }
}
