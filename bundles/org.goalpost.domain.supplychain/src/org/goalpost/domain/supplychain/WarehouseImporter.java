package org.goalpost.domain.supplychain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.format.Format;
import org.goalpost.io.FileNames;
import org.goalpost.io.NumberStream;
import org.goalpost.model.Spelling;

/**
 * Reads OR-Library's capacitated warehouse location files (Beasley 1988): the numbers of warehouses
 * and customers; each warehouse's capacity and fixed cost; then each customer's demand, and the
 * cost of serving all of it from each warehouse.
 */
public final class WarehouseImporter implements Format.Importer {
  private static final int MOST_LINKS = 200_000;

  @Override
  public List<String> fileExtensions() {
    return List.of("txt");
  }

  @Override
  public String toModel(Path file, Consumer<Diagnostic> warnings) {
    var in = NumberStream.of(file);
    int warehouses = in.count("the number of warehouses");
    int customers = in.count("the number of customers");
    if ((long) warehouses * customers > MOST_LINKS) {
      throw in.fault("the network has more than " + MOST_LINKS + " links", "That is the limit.");
    }
    String name = FileNames.stem(file);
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
    in.requireEnd("the last customer", "Check the two numbers on the first line.");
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
}
