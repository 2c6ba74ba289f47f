package org.goalpost.language.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.text.Numbers;
import org.goalpost.core.text.Suggestions;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.ParamDeclaration;
import org.goalpost.model.core.TableSource;
import org.goalpost.model.domain.DataFile;

/**
 * Finds a param's values in a table. Each row names members in its key columns. The values are in
 * one column, or, as a matrix, in one column for each member of the last index.
 */
final class ParamTable {
  private final ParamDeclaration param;
  private final TableSource source;
  private final Shape shape;
  private final List<MemberSet> sets;
  private final DataFile table;
  private final Faults faults;
  private final Map<MemberSet, Map<String, Integer>> byLowerCase = new HashMap<>();

  ParamTable(ParamDeclaration param, Shape shape, DataFile table, Faults faults) {
    this.param = param;
    this.source = param.getTable();
    this.shape = shape;
    this.sets = shape.sets();
    this.table = table;
    this.faults = faults;
  }

  /** By entry; NaN where the table has none. */
  double[] read() {
    OptionalInt named =
        source.getColumn() == null
            ? table.findColumn(param.getName())
            : OptionalInt.of(table.column(source.getColumn()));
    boolean matrix = source.getColumn() == null && isMatrix(named);
    List<Integer> keys = keys(sets.size() - (matrix ? 1 : 0), named);
    Map<Integer, Integer> columns =
        matrix ? memberColumns(keys) : Map.of(named.orElseGet(() -> onlyOther(keys)), 0);
    double[] values = new double[shape.size()];
    Arrays.fill(values, Double.NaN);
    int[] positions = new int[sets.size()];
    for (int row = 0; row < table.rowCount(); row++) {
      if (!locate(row, keys, positions)) {
        continue;
      }
      for (Map.Entry<Integer, Integer> column : columns.entrySet()) {
        if (matrix) {
          positions[positions.length - 1] = column.getValue();
        }
        store(values, shape.entry(positions), row, column.getKey());
      }
    }
    return values;
  }

  private void store(double[] values, int entry, int row, int column) {
    if (entry < 0
        || (table.isEmpty(row, column) && (param.getFallback() != null || sets.isEmpty()))) {
      return;
    }
    double value = table.number(row, column);
    // A figure of a site may be repeated on each of its rows, as long as it is the same.
    if (!Double.isNaN(values[entry]) && values[entry] != value) {
      throw new InputException(
          table.location(row, column),
          Spelling.indexed(param.getName(), shape.labels(entry))
              + " is given twice, as "
              + Spelling.number(values[entry])
              + " and as "
              + Spelling.number(value),
          "Keep one, or give the param an index that tells the rows apart.");
    }
    values[entry] = value;
  }

  private boolean isMatrix(OptionalInt named) {
    if (sets.isEmpty() || named.isPresent() || source.getKeys().size() == sets.size()) {
      return false;
    }
    MemberSet last = sets.get(sets.size() - 1);
    return table.columns().stream().anyMatch(name -> position(last, name) >= 0);
  }

  /** The columns that 'keys' names; else those named like the indices; else the first ones. */
  private List<Integer> keys(int count, OptionalInt values) {
    if (!source.getKeys().isEmpty()) {
      if (source.getKeys().size() != count) {
        throw new Fault(
            source,
            "'keys' names "
                + Numbers.count(source.getKeys().size(), "column")
                + ", but "
                + count
                + " must hold members",
            "Name one column for each index, in their order.");
      }
      return source.getKeys().stream().map(table::column).toList();
    }
    List<Integer> keys = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String iterator = param.getIndices().get(i).getName();
      OptionalInt found = iterator == null ? OptionalInt.empty() : table.findColumn(iterator);
      int column = found.orElse(TableData.named(table, sets.get(i).name()).orElse(-1));
      keys.add(keys.contains(column) ? -1 : column);
    }
    Deque<Integer> spare = new ArrayDeque<>(others(keys));
    values.ifPresent(spare::remove);
    if (Collections.frequency(keys, -1) > spare.size()) {
      throw new Fault(
          source,
          source.getFile() + " has too few columns for '" + param.getName() + "'",
          "It needs one for each index, and one for the values.");
    }
    keys.replaceAll(column -> column < 0 ? spare.remove() : column);
    return keys;
  }

  private List<Integer> others(List<Integer> keys) {
    return IntStream.range(0, table.columns().size())
        .boxed()
        .filter(c -> !keys.contains(c))
        .toList();
  }

  private int onlyOther(List<Integer> keys) {
    List<String> names = others(keys).stream().map(table.columns()::get).toList();
    if (names.size() != 1) {
      throw new Fault(
          source,
          source.getFile() + " has no column '" + param.getName() + "'",
          "Name the one with the values after 'column'. "
              + Suggestions.advice(param.getName(), names));
    }
    return others(keys).get(0);
  }

  /** The position in the last set, by column. */
  private Map<Integer, Integer> memberColumns(List<Integer> keys) {
    MemberSet last = sets.get(sets.size() - 1);
    Map<Integer, Integer> columns = new TreeMap<>();
    for (int column : others(keys)) {
      String name = table.columns().get(column);
      if (position(last, name) >= 0) {
        columns.put(column, position(last, name));
      } else {
        doubt(SourceLocation.NONE, name, last, "column");
      }
    }
    return columns;
  }

  private boolean locate(int row, List<Integer> keys, int[] positions) {
    for (int i = 0; i < keys.size(); i++) {
      String cell = TableData.member(table, row, keys.get(i)).label();
      positions[i] = position(sets.get(i), cell);
      if (positions[i] < 0) {
        doubt(table.location(row, keys.get(i)), cell, sets.get(i), "row");
        return false;
      }
    }
    return true;
  }

  /** A file may hold more than the model uses, but a mistyped name must not pass unseen. */
  private void doubt(SourceLocation place, String cell, MemberSet set, String line) {
    if (faults.isFirstDoubt(source)) {
      String cause =
          "'"
              + cell
              + "' is not in "
              + set.name()
              + ", so '"
              + param.getName()
              + "' leaves out its "
              + line
              + ", and any like it";
      String advice = set.isRange() ? "" : Suggestions.advice(cell, set.labels());
      faults.report(source, Diagnostic.warning(place, cause, advice));
    }
  }

  /** A name in another letter case counts, if it can only mean one member. */
  private int position(MemberSet set, String cell) {
    Member member = TableData.member(cell);
    int position = set.positionOf(member);
    if (position >= 0) {
      return position;
    } else if (cell.matches("-?\\d+(\\.\\d+)?")
        && set.contains(Member.of(Double.parseDouble(cell)))) {
      return set.positionOf(Member.of(Double.parseDouble(cell)));
    }
    return byLowerCase
        .computeIfAbsent(set, ParamTable::lowerCase)
        .getOrDefault(member.label().toLowerCase(Locale.ROOT), -1);
  }

  private static Map<String, Integer> lowerCase(MemberSet set) {
    Map<String, Integer> positions = new HashMap<>();
    for (int i = 0; i < set.size() && !set.isRange(); i++) {
      positions.merge(set.get(i).label().toLowerCase(Locale.ROOT), i, (first, second) -> -1);
    }
    return positions;
  }
}
