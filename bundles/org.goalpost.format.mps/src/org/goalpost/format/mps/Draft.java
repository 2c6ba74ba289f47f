package org.goalpost.format.mps;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;

/** The columns and the doubts of a file, as far as it has been read. */
final class Draft {
  /** A variable, whose bounds come later in the file than its name. */
  static final class Column {
    final int index;
    final String name;
    boolean integer;
    double lower;
    double upper = Double.POSITIVE_INFINITY;
    boolean hasLower;
    boolean hasUpper;

    /** Of its first bound if it has any, since that is what a conflict points at. */
    SourceLocation location;

    Column(int index, Word name) {
      this.index = index;
      this.name = name.text();
      this.location = name.location();
    }

    void setLower(double value, Word where) {
      if (value == Double.POSITIVE_INFINITY) {
        throw where.error("the lower bound of " + name + " is infinitely high", "");
      }
      locate(where);
      lower = value;
      hasLower = true;
    }

    void setUpper(double value, Word where) {
      if (value == Double.NEGATIVE_INFINITY) {
        throw where.error("the upper bound of " + name + " is infinitely low", "");
      }
      locate(where);
      upper = value;
      hasUpper = true;
    }

    private void locate(Word where) {
      location = hasLower || hasUpper ? location : where.location();
    }
  }

  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Map<String, List<Diagnostic>> doubts = new LinkedHashMap<>();

  Draft(Source source) {
    source.doubt().ifPresent(warnings::add);
  }

  /** The column of this name, which is made if it is new. */
  Column column(Word name) {
    return columns.computeIfAbsent(name.text(), text -> new Column(columns.size(), name));
  }

  Optional<Column> find(String name) {
    return Optional.ofNullable(columns.get(name));
  }

  Set<String> names() {
    return columns.keySet();
  }

  Iterable<Column> columns() {
    return columns.values();
  }

  /** Of the warnings with the same advice, only the first is shown, with their number. */
  void warn(SourceLocation location, String cause, String advice) {
    doubts
        .computeIfAbsent(advice, kind -> new ArrayList<>())
        .add(Diagnostic.warning(location, cause, advice));
  }

  /** A problem with the variables and the warnings. */
  Problem.Builder begin(String name) {
    Problem.Builder problem = Problem.builder(name);
    for (Column c : columns.values()) {
      problem.variable(new Variable(c.name, c.integer, c.lower, c.upper, c.location));
    }
    warnings.forEach(problem::warning);
    for (List<Diagnostic> alike : doubts.values()) {
      Diagnostic first = alike.get(0);
      String more = alike.size() > 1 ? " (and " + (alike.size() - 1) + " more like it)" : "";
      problem.warning(Diagnostic.warning(first.location(), first.cause() + more, first.advice()));
    }
    return problem;
  }
}
