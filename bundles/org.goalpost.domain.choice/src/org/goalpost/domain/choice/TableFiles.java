package org.goalpost.domain.choice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.text.Suggestions;
import org.goalpost.io.table.MissingValues;
import org.goalpost.model.choice.Alternative;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.TableSource;
import org.goalpost.model.domain.DataFile;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.reading.Statements;

/** Reads the two shapes of file: one alternative a row, and one outcome a row. */
final class TableFiles {

  private final Rows rows;
  private final Criteria criteria;
  private final DomainContext context;
  private final Set<Integer> supplied = new HashSet<>();
  private final Set<String> headings = new LinkedHashSet<>();

  TableFiles(Rows rows, Criteria criteria, DomainContext context) {
    this.rows = rows;
    this.criteria = criteria;
    this.context = context;
  }

  void readAlternatives(TableSource source) {
    DataFile file = context.table(source);
    int names = nameColumn(source, file);
    List<OptionalInt> columns =
        IntStream.range(0, criteria.all().size())
            .mapToObj(j -> file.findColumn(criteria.heading(j)))
            .toList();
    if (columns.stream().allMatch(OptionalInt::isEmpty) && listsOutcomes(file, names)) {
      readOutcomes(source);
      return;
    }
    headings.addAll(file.columns());
    Set<String> seen = new HashSet<>();
    for (int row = 0; row < file.rowCount(); row++) {
      Rows.Draft draft = draft(source, file, row, names);
      if (!seen.add(draft.name())) {
        throw new InputException(
            file.location(row, names),
            "there are two alternatives named '" + draft.name() + "'",
            "Rename one, or say which column has the names: alternatives \"...\" column Name");
      }
      for (int j = 0; j < columns.size(); j++) {
        if (columns.get(j).isPresent()) {
          int column = columns.get(j).getAsInt();
          supplied.add(j);
          if (!isGap(file, row, column)) {
            rows.open(draft, j, file.location(row, column)).add(file.number(row, column));
          } else {
            draft.cells().putIfAbsent(j, new Outcomes(file.location(row, column)));
          }
        }
      }
    }
  }

  void readOutcomes(TableSource source) {
    DataFile file = context.table(source);
    int names = nameColumn(source, file);
    OptionalInt probability = file.findColumn("probability");
    List<Integer> others = others(file, names);
    if (others.size() != 2) {
      context.error(
          source,
          "a file of outcomes cannot have the columns " + String.join(", ", file.columns()),
          "It has three: alternative, criterion and outcome; and perhaps one named probability.");
      return;
    }
    Map<List<Object>, Outcomes> cells = new HashMap<>();
    int column = others.get(1);
    for (int row = 0; row < file.rowCount(); row++) {
      Rows.Draft draft = draft(source, file, row, names);
      String heading = file.text(row, others.get(0));
      if (heading.isEmpty()) {
        throw new InputException(
            file.location(row, others.get(0)), "this outcome has no criterion", "Name it.");
      }
      headings.add(heading);
      var place = file.location(row, column);
      for (int j : criteria.headed(heading)) {
        supplied.add(j);
        Outcomes cell =
            cells.computeIfAbsent(List.of(draft.name(), j), key -> rows.open(draft, j, place));
        if (isGap(file, row, column)) {
          cell.addGap();
        } else if (probability.isPresent() && !file.isEmpty(row, probability.getAsInt())) {
          int at = probability.getAsInt();
          cell.add(file.number(row, column), file.number(row, at), file.location(row, at));
        } else {
          cell.add(file.number(row, column));
        }
      }
    }
  }

  /** Refuses each criterion that neither a file nor the text has, once and not for every row. */
  boolean lacksColumns(Model model) {
    Statements.all(model, Alternative.class).stream()
        .flatMap(written -> written.getCells().stream())
        .forEach(cell -> supplied.add(criteria.names().indexOf(cell.getCriterion())));
    boolean lacks = false;
    for (int j = 0; j < criteria.all().size() && !headings.isEmpty(); j++) {
      if (!supplied.contains(j)) {
        lacks = true;
        context.error(
            criteria.parts().get(j),
            "the table has nothing headed '" + criteria.heading(j) + "'",
            Suggestions.advice(criteria.heading(j), headings));
      }
    }
    return lacks;
  }

  private boolean listsOutcomes(DataFile file, int names) {
    List<Integer> others = others(file, names);
    return others.size() == 2
        && IntStream.range(0, file.rowCount())
            .anyMatch(row -> criteria.headed(file.text(row, others.get(0))).length > 0);
  }

  private static List<Integer> others(DataFile file, int names) {
    List<Integer> others = new ArrayList<>();
    int probability = file.findColumn("probability").orElse(-1);
    IntStream.range(0, file.columns().size())
        .filter(column -> column != names && column != probability)
        .forEach(others::add);
    return others;
  }

  private Rows.Draft draft(TableSource source, DataFile file, int row, int names) {
    if (file.isEmpty(row, names)) {
      throw new InputException(
          file.location(row, names),
          "this alternative has no name",
          "Name it, or say which column has the names: alternatives \"...\" column Name");
    }
    return rows.named(file.text(row, names), source, file.location(row, names));
  }

  private static int nameColumn(TableSource source, DataFile file) {
    if (!source.getKeys().isEmpty()) {
      throw new InputException("'keys' does not apply here", "Write 'column' for the names.");
    }
    return source.getColumn() == null ? 0 : file.column(source.getColumn());
  }

  private static boolean isGap(DataFile file, int row, int column) {
    return MissingValues.isMark(file.text(row, column));
  }
}
