package org.goalpost.format.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.text.Suggestions;

/** The rows of an MPS file, which four sections describe. */
final class MpsRows {
  private static final class Row {
    final Word name;
    final char type;
    final Linear.Builder terms = new Linear.Builder();
    int lastColumn = -1;
    double limit = Double.NaN;
    double range = Double.NaN;

    Row(Word name, char type) {
      this.name = name;
      this.type = type;
    }

    double rightSide() {
      return Double.isNaN(limit) ? 0 : limit;
    }
  }

  private final Draft draft;
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private Sense sense = Sense.MINIMIZE;
  private Optional<Word> chosen = Optional.empty();

  MpsRows(Draft draft) {
    this.draft = draft;
  }

  void setSense(Sense value) {
    sense = value;
  }

  void chooseObjective(Word name) {
    chosen = Optional.of(name);
  }

  boolean has(String name) {
    return rows.containsKey(name);
  }

  void declare(List<Word> fields) {
    Word type = fields.get(0);
    if (fields.size() != 2
        || type.upperCase().length() != 1
        || !"NLGE".contains(type.upperCase())) {
      throw type.error("expected a row's type and its name", "The types are N, L, G and E.");
    }
    Word name = fields.get(1);
    Row earlier = rows.putIfAbsent(name.text(), new Row(name, type.upperCase().charAt(0)));
    if (earlier != null) {
      throw name.error(
          "there is a row " + name + " already, on line " + earlier.name.location().line(), "");
    }
  }

  void addTerm(Word name, Draft.Column column, Word coefficient) {
    Row row = row(name);
    if (row.lastColumn == column.index) {
      throw name.error(column.name + " has a second coefficient in row " + name, "Keep one.");
    }
    if (column.index < draft.names().size() - 1) {
      draft.warn(
          name.location(),
          "column " + column.name + " comes again after other columns",
          "Its entries are added together; check that its name is not used twice.");
    }
    row.lastColumn = column.index;
    row.terms.add(column.index, coefficient.coefficient());
  }

  void setLimit(boolean isRange, Word name, Word number) {
    Row row = row(name);
    if (!Double.isNaN(isRange ? row.range : row.limit)) {
      throw name.error(
          "row " + name + " has a second " + (isRange ? "range" : "right-hand side"), "Keep one.");
    }
    if (isRange) {
      row.range = number.limit();
    } else {
      row.limit = row.type == 'N' ? number.coefficient() : number.limit();
    }
  }

  Problem problem(String name, boolean severalObjectives, SourceLocation end) {
    List<Row> free = new ArrayList<>(rows.values().stream().filter(r -> r.type == 'N').toList());
    if (chosen.isPresent()) {
      Row first = row(chosen.get());
      if (!free.remove(first)) {
        throw chosen.get().error("the objective " + chosen.get() + " is not an N row", "");
      }
      free.add(0, first);
    }
    while (!severalObjectives && free.size() > 1) {
      Word unused = free.remove(1).name;
      draft.warn(
          unused.location(),
          "the N row " + unused + " is left out",
          "An .mps file has one objective. Name the file .mop to make each N row an objective.");
    }
    Problem.Builder problem = draft.begin(name);
    rows.values().stream().filter(r -> r.type != 'N').forEach(r -> problem.constraint(rule(r)));
    for (Row row : free) {
      // As in CPLEX and HiGHS, a right-hand side is the constant with its sign changed.
      Linear terms = row.terms.addConstant(0 - row.rightSide()).build();
      problem.objective(new Objective(row.name.text(), sense, terms, row.name.location()));
    }
    if (free.isEmpty()) {
      problem.objective(new Objective("obj", sense, Linear.ZERO, end));
    }
    return problem.build();
  }

  private static Constraint rule(Row row) {
    double side = row.rightSide();
    boolean ranged = !Double.isNaN(row.range);
    double width = ranged ? Math.abs(row.range) : row.type == 'E' ? 0 : POSITIVE_INFINITY;
    boolean below = row.type == 'L' || (row.type == 'E' && row.range < 0);
    boolean open = width == POSITIVE_INFINITY;
    double lower = !below ? side : open ? NEGATIVE_INFINITY : side - width;
    double upper = below ? side : open ? POSITIVE_INFINITY : side + width;
    if (lower == POSITIVE_INFINITY || upper == NEGATIVE_INFINITY) {
      throw row.name.error("row " + row.name + " would have to be infinite", "Check its limit.");
    }
    return new Constraint(row.name.text(), row.terms.build(), lower, upper, row.name.location());
  }

  private Row row(Word name) {
    Row row = rows.get(name.text());
    if (row == null) {
      throw name.error("there is no row " + name, Suggestions.advice(name.text(), rows.keySet()));
    }
    return row;
  }
}
