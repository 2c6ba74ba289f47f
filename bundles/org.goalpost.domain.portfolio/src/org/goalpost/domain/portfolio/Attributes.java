package org.goalpost.domain.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.goalpost.core.problem.Linear;
import org.goalpost.domain.portfolio.market.AssetRows;
import org.goalpost.domain.portfolio.market.Market;
import org.goalpost.model.Spelling;
import org.goalpost.model.domain.DataFile;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.domain.Quantity;
import org.goalpost.model.portfolio.AttributeFile;
import org.goalpost.model.reading.Statements;

/**
 * The columns of the attribute files. One of numbers gives the portfolio's weighted sum, such as
 * its dividend yield or its exposure to a factor. One of words gives the weight of each group.
 */
final class Attributes {
  /** What the portfolio has of one attribute, or in one group. */
  record Exposure(String name, Linear value) {}

  private record Column(
      String name, AttributeFile origin, Function<Positions, List<Exposure>> definition) {}

  private final DomainContext context;
  private final Market market;
  private final List<Column> columns = new ArrayList<>();

  /** Defines the sets. */
  Attributes(Statements statements, Market market) {
    this.context = statements.context();
    this.market = market;
    for (AttributeFile statement : statements.all(AttributeFile.class)) {
      DataFile file = context.table(statement.getTable());
      int[] rows = AssetRows.in(file, market.assets().labels(), statement, statements);
      for (int c = 1; c < file.columns().size(); c++) {
        int column = c;
        String header = file.columns().get(c);
        boolean acronym = header.length() > 1 && Character.isUpperCase(header.charAt(1));
        String name = acronym ? header.toLowerCase(Locale.ROOT) : withFirst(header, false);
        boolean numeric =
            Arrays.stream(rows).filter(r -> file.isNumber(r, column)).count() * 2 > rows.length;
        columns.add(
            new Column(
                name,
                statement,
                numeric ? measure(name, file, rows, column) : grouping(name, file, rows, column)));
      }
    }
  }

  /** Defines the quantities, but none that would hide a name already taken. */
  List<Exposure> define(Positions positions, List<String> taken) {
    Set<String> names = new HashSet<>(taken);
    List<Exposure> exposures = new ArrayList<>();
    for (Column column : columns) {
      if (names.add(column.name())) {
        exposures.addAll(column.definition().apply(positions));
      } else {
        context.warn(
            column.origin(),
            "the column '" + column.name() + "' is not used, since that name is taken",
            "Rename it in the file.");
      }
    }
    return exposures;
  }

  private Function<Positions, List<Exposure>> measure(
      String name, DataFile file, int[] rows, int column) {
    return positions -> {
      Quantity.Entries part =
          (at, s) -> positions.weight(at[0]).times(file.number(rows[at[0]], column));
      context.defineQuantity(
          name,
          "The sum of each asset's "
              + name
              + " times its weight; with a subscript, one asset's part.",
          new Quantity(List.of(market.assets()), 0, false, part));
      // A column with holes is refused only where a formula uses it.
      return Arrays.stream(rows).allMatch(row -> file.isNumber(row, column))
          ? List.of(new Exposure(name, positions.sum(a -> file.number(rows[a], column), 0)))
          : List.of();
    };
  }

  private Function<Positions, List<Exposure>> grouping(
      String name, DataFile file, int[] rows, int column) {
    List<String> labels =
        Arrays.stream(rows)
            .mapToObj(row -> file.isEmpty(row, column) ? "other" : file.text(row, column))
            .toList();
    List<String> groups = labels.stream().distinct().toList();
    String setName = withFirst(name, true);
    boolean free = !List.of(name, "Assets", "Periods", "Subperiods", "Years").contains(setName);
    IndexSet set =
        context.defineSet(
            free ? setName : name + "_groups", "Each " + name + " that an asset has.", groups);
    return positions -> {
      List<Exposure> weights =
          groups.stream()
              .map(
                  group ->
                      new Exposure(
                          Spelling.indexed(name, List.of(group)),
                          positions.sum(a -> labels.get(a).equals(group) ? 1 : 0, 0)))
              .toList();
      context.defineQuantity(
          name,
          "The weight of all the assets of one " + name + ".",
          new Quantity(List.of(set), 1, false, (at, s) -> weights.get(at[0]).value()));
      // A column of company names would only repeat the holdings.
      return groups.size() < labels.size() ? weights : List.of();
    };
  }

  private static String withFirst(String word, boolean capital) {
    String first = word.substring(0, Math.min(1, word.length()));
    return (capital ? first.toUpperCase(Locale.ROOT) : first.toLowerCase(Locale.ROOT))
        + word.substring(first.length());
  }
}
