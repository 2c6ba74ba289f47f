package org.goalpost.language.compile;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.goalpost.core.InputException;
import org.goalpost.language.compile.Term.Data;
import org.goalpost.language.source.Limit;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.ParamDeclaration;
import org.goalpost.model.core.TableSource;
import org.goalpost.model.domain.DataFile;
import org.jspecify.annotations.Nullable;

/** Reads sets, scenario factors and params from tables. */
final class TableData {
  private final DataFiles files;
  private final Faults faults;

  TableData(DataFiles files, Faults faults) {
    this.files = files;
    this.faults = faults;
  }

  /** The different cells of one column, in their order. */
  MemberSet set(String name, TableSource source) {
    DataFile table = files.table(source, faults);
    if (!source.getKeys().isEmpty()) {
      throw new Fault(source, "a set has no 'keys'", "Name the members' column with 'column'.");
    }
    int column =
        source.getColumn() == null
            ? named(table, name).orElse(0)
            : table.column(source.getColumn());
    Set<Member> members = new LinkedHashSet<>();
    for (int row = 0; row < table.rowCount(); row++) {
      if (!table.isEmpty(row, column)) {
        members.add(member(table, row, column));
      }
    }
    if (members.size() > Limit.MEMBERS.most()) {
      throw Fault.past(Limit.MEMBERS, source);
    }
    if (members.isEmpty()) {
      faults.warn(
          source,
          source.getFile() + " has nothing below its header, so '" + name + "' is empty",
          "Check that it is the right file, and the right column.");
    }
    return MemberSet.of(name, members);
  }

  /** One outcome a row. Without a column of probabilities, all are equally likely. */
  Map<Member, Double> outcomes(String name, TableSource source) {
    DataFile table = files.table(source, faults);
    int key =
        source.getKeys().isEmpty()
            ? named(table, name).orElse(0)
            : table.column(source.getKeys().get(0));
    OptionalInt shares =
        source.getColumn() == null
            ? table.findColumn("probability")
            : OptionalInt.of(table.column(source.getColumn()));
    if (shares.isEmpty() && table.columns().size() > 1) {
      faults.warn(
          source,
          "there is no column 'probability', so the outcomes of '" + name + "' are equally likely",
          "If another column holds the probabilities, name it with 'column'.");
    }
    Map<Member, Double> outcomes = new LinkedHashMap<>();
    for (int row = 0; row < table.rowCount(); row++) {
      double share =
          shares.isEmpty() ? 1.0 / table.rowCount() : table.number(row, shares.getAsInt());
      if (share < 0 || share > 1) {
        throw new InputException(
            table.location(row, shares.orElse(key)),
            "the probability " + Spelling.number(share) + " is not between 0 and 1",
            "Write 0.9 or 90%.");
      }
      Double before = outcomes.put(member(table, row, key), share);
      if (before != null) {
        throw new InputException(
            table.location(row, key),
            "'" + table.text(row, key) + "' is listed twice",
            "Give each outcome one row.");
      }
    }
    return outcomes;
  }

  Data param(ParamDeclaration param, Shape shape, @Nullable Data fallback) {
    TableSource source = param.getTable();
    double[] values = new ParamTable(param, shape, files.table(source, faults), faults).read();
    return new Data(
        fallback == null ? 0 : fallback.needs(),
        frame -> {
          int entry = shape.entry(frame);
          if (!Double.isNaN(values[entry])) {
            return values[entry];
          } else if (fallback == null) {
            throw new Fault(
                source,
                source.getFile()
                    + " has no value for "
                    + Spelling.indexed(param.getName(), shape.labels(entry)),
                "Add it, or end the line with 'default 0' to fill every gap.");
          }
          return fallback.at(frame);
        });
  }

  /** The column that has a set's name, with or without its plural s. */
  static OptionalInt named(DataFile table, String name) {
    OptionalInt found = table.findColumn(name);
    return found.isEmpty() && name.length() > 1 && name.endsWith("s")
        ? table.findColumn(name.substring(0, name.length() - 1))
        : found;
  }

  static Member member(DataFile table, int row, int column) {
    if (table.isEmpty(row, column)) {
      throw new InputException(
          table.location(row, column),
          "the cell in column '" + table.columns().get(column) + "' is empty",
          "Fill it in.");
    }
    return member(table.text(row, column));
  }

  static Member member(String cell) {
    return Member.of(Normalizer.normalize(cell, Normalizer.Form.NFC));
  }
}
