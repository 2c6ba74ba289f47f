package org.goalpost.format.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.goalpost.core.optimizer.Linearization;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.problem.Variable;

/**
 * A problem in the plain form on which all readers agree: safe names, no constants, one limit to a
 * row, and at least one column, row and objective.
 */
final class Export {
  /** A rule {@code terms relation limit}; the relation is L, G or E, as in MPS. */
  record Row(String name, Linear terms, char relation, double limit) {}

  /** An objective without a constant. */
  record Aim(String name, Sense sense, Linear terms, Objective original) {}

  private final Names columnNames = new Names();
  private final Names rowNames = new Names();
  private final List<Variable> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<Aim> aims = new ArrayList<>();
  private final String title;
  private final List<Objective> omitted;
  private final Optional<String> notice;
  private int one = -1;

  /** Keeps the first objectives, up to this many. */
  Export(Problem problem, int mostObjectives) {
    notice = problem.notice();
    Problem plain = Priorities.asObjectives(problem);
    List<Objective> objectives =
        plain.objectives().isEmpty()
            ? List.of(Objective.minimize("obj", Linear.ZERO))
            : plain.objectives().stream().limit(mostObjectives).toList();
    Problem linear = Linearization.of(plain.toBuilder().objectives(objectives).build());
    title = problem.name();
    omitted = plain.objectives().stream().skip(mostObjectives).toList();
    linear.variables().forEach(this::addColumn);
    linear.objectives().forEach(this::addAim);
    linear.constraints().forEach(this::addRule);
    if (columns.isEmpty()) {
      one();
    }
    if (rows.isEmpty()) {
      rows.add(new Row(rowNames.add("always"), Linear.ZERO, 'G', 0));
    }
  }

  String title() {
    return title;
  }

  List<Variable> columns() {
    return columns;
  }

  List<Row> rows() {
    return rows;
  }

  List<Aim> aims() {
    return aims;
  }

  /** The objectives for which the file has no room. */
  List<Objective> omitted() {
    return omitted;
  }

  /** The lines of the opening comment. */
  List<String> comments() {
    List<String> comments = new ArrayList<>();
    comments.add("Model " + Names.oneLine(title) + ", written by Goalpost");
    notice.map(Names::oneLine).ifPresent(comments::add);
    comments.addAll(columnNames.legend());
    comments.addAll(rowNames.legend());
    return comments;
  }

  /** Some readers refuse crossed bounds, and fractions as the bounds of an integer. */
  private void addColumn(Variable variable) {
    double lower = variable.integer() ? Math.ceil(variable.lower() - 1e-9) : variable.lower();
    double upper = variable.integer() ? Math.floor(variable.upper() + 1e-9) : variable.upper();
    if (lower > upper) {
      String name = rowNames.add(variable.name() + "_upper");
      rows.add(new Row(name, Linear.of(columns.size()), 'L', upper));
      upper = POSITIVE_INFINITY;
    }
    String name = columnNames.add(variable.name());
    columns.add(new Variable(name, variable.integer(), lower, upper, variable.location()));
  }

  private void addAim(Objective objective) {
    Linear terms = (Linear) objective.expression();
    double constant = terms.offset();
    if (constant != 0) {
      terms = new Linear.Builder().add(terms.plus(-constant), 1).add(one(), constant).build();
    }
    aims.add(new Aim(rowNames.add(objective.name()), objective.sense(), terms, objective));
  }

  private void addRule(Constraint rule) {
    Linear sum = (Linear) rule.expression();
    Linear terms = sum.plus(-sum.offset());
    double lower = rule.lower() - sum.offset();
    double upper = rule.upper() - sum.offset();
    if (lower == upper) {
      rows.add(new Row(rowNames.add(rule.name()), terms, 'E', lower));
      return;
    }
    boolean ranged = lower > NEGATIVE_INFINITY && upper < POSITIVE_INFINITY;
    if (lower > NEGATIVE_INFINITY) {
      rows.add(new Row(rowNames.add(rule.name() + (ranged ? "_lower" : "")), terms, 'G', lower));
    }
    if (upper < POSITIVE_INFINITY) {
      rows.add(new Row(rowNames.add(rule.name() + (ranged ? "_upper" : "")), terms, 'L', upper));
    }
  }

  /** A column fixed at 1, since readers disagree on the sign of an objective's constant. */
  private int one() {
    if (one < 0) {
      one = columns.size();
      addColumn(Variable.real("constant", 1, 1));
    }
    return one;
  }
}
