package org.goalpost.method.interactive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.Table;
import org.goalpost.core.interactive.Bar;
import org.goalpost.core.interactive.Field;
import org.goalpost.core.interactive.Stage;
import org.goalpost.core.method.PayoffTable;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.text.Numbers;

/** The objectives from ideal to nadir. All values here are losses, so less is always better. */
final class Landscape {
  /** Plans this close on every objective, as a share of its range, count as one. */
  private static final double SAME = 1e-6;

  /** A difference below this share of a range is rounding. */
  private static final double ROUNDING = 1e-9;

  private final List<Objective> objectives;
  private final List<Expression> losses;
  private final List<Plan> corners;
  private final double[] ideal;
  private final double[] nadir;
  private final double[] ranges;

  private Landscape(List<Objective> objectives, PayoffTable table) {
    this.objectives = objectives;
    losses = objectives.stream().map(Objective::loss).toList();
    ideal = each(table::ideal);
    nadir = each(table::nadir);
    ranges = each(table::range);
    corners = table.rows().stream().map(row -> plan(row.point(), row.isOptimal())).toList();
  }

  /** Works out the pay-off table, and from it a dialogue's first stage. */
  static Stage survey(Run run, Function<Landscape, Stage> first) {
    List<Objective> objectives = run.problem().objectives();
    if (objectives.size() < 2) {
      throw new InputException(
          "a dialogue weighs two or more objectives, and %s has %s"
              .formatted(run.problem().name(), objectives.isEmpty() ? "none" : "only one"),
          "Add a minimize or maximize line, or solve the model as it is.");
    }
    // The first proposal needs its share too.
    run.shareTime(objectives.size() + 1);
    PayoffTable table = PayoffTable.of(run);
    if (!table.isWhole()) {
      return Stage.none(table.status());
    }
    if (table.status() != Status.OPTIMAL) {
      run.warn("The pay-off table is not proved, so the ideals and nadirs are estimates.");
    }
    Landscape landscape = new Landscape(objectives, table);
    for (int j = 0; j < objectives.size(); j++) {
      if (table.range(j) == 0) {
        run.warn("The range of " + landscape.name(j) + " is 0, so 1 is used as the scale.");
      }
    }
    return first.apply(landscape);
  }

  int size() {
    return objectives.size();
  }

  IntStream indices() {
    return IntStream.range(0, size());
  }

  /** One number for each objective. */
  double[] each(IntToDoubleFunction value) {
    return indices().mapToDouble(value).toArray();
  }

  String name(int j) {
    return objectives.get(j).name();
  }

  Expression loss(int j) {
    return losses.get(j);
  }

  /** The rows of the pay-off table. */
  List<Plan> corners() {
    return corners;
  }

  double ideal(int j) {
    return ideal[j];
  }

  double nadir(int j) {
    return nadir[j];
  }

  /** Nadir less ideal, with 1 in place of 0. */
  double range(int j) {
    return ranges[j] > 0 ? ranges[j] : 1;
  }

  /**
   * The size by which to judge rounding: unlike {@link #range}, always in the objective's units.
   */
  double unit(int j) {
    double size = ranges[j];
    if (size == 0 && losses.get(j) instanceof Linear row) {
      for (int term = 0; term < row.size(); term++) {
        size = Math.max(size, Math.abs(row.coefficient(term)));
      }
    }
    return size > 0 ? size : ideal[j] == 0 ? 1 : Math.abs(ideal[j]);
  }

  /** Whether no variable enters an objective. */
  boolean isConstant(int j) {
    return losses.get(j) instanceof Linear row && row.size() == 0;
  }

  /** Whether one loss is less than another by more than rounding. */
  boolean isBetter(int j, double loss, double than) {
    return loss < than - ROUNDING * unit(j) - 1e-14 * Math.abs(than);
  }

  boolean isSame(Plan a, Plan b) {
    return indices().allMatch(j -> Math.abs(a.loss(j) - b.loss(j)) <= SAME * unit(j));
  }

  Plan plan(double[] point, boolean proved) {
    return new Plan(point, each(j -> losses.get(j).value(point)), proved);
  }

  /** No limit on any objective. */
  double[] unlimited() {
    return each(j -> Double.POSITIVE_INFINITY);
  }

  /** Turns a loss into the user's value, or the reverse. */
  double signed(int j, double value) {
    return objectives.get(j).sense().sign() * value + 0.0;
  }

  /** A loss as the user reads it. */
  String text(int j, double loss) {
    return Numbers.readable(signed(j, loss));
  }

  /** The word, less or more, for a change of an objective. */
  String change(int j, boolean forTheBetter) {
    return forTheBetter == (objectives.get(j).sense() == Sense.MINIMIZE) ? "less" : "more";
  }

  List<Field> fields(Field.Kind kind) {
    return indices().mapToObj(j -> Field.of(name(j), kind)).toList();
  }

  /** The bars of a plan. A nadir gives way to a plan that lies beyond it. */
  List<Bar> bars(Plan plan, double[] limits) {
    return indices()
        .mapToObj(
            j ->
                new Bar(
                    name(j),
                    objectives.get(j).sense(),
                    signed(j, Math.min(ideal[j], plan.loss(j))),
                    signed(j, Math.max(nadir[j], plan.loss(j))),
                    signed(j, plan.loss(j)),
                    Double.isFinite(limits[j])
                        ? OptionalDouble.of(signed(j, limits[j]))
                        : OptionalDouble.empty()))
        .toList();
  }

  Table payoff() {
    return table("best in", indices().mapToObj(j -> row(name(j), corners.get(j))).toList());
  }

  /** A table with a column for each objective after the first, and any more after those. */
  Table table(String first, List<List<Object>> rows, String... more) {
    List<String> columns = new ArrayList<>(List.of(first));
    objectives.forEach(objective -> columns.add(objective.name()));
    columns.addAll(Arrays.asList(more));
    return new Table(columns, rows);
  }

  /** A row for {@link #table}. */
  List<Object> row(Object first, Plan plan, Object... more) {
    List<Object> cells = new ArrayList<>(List.of(first));
    indices().forEach(j -> cells.add(signed(j, plan.loss(j))));
    cells.addAll(Arrays.asList(more));
    return cells;
  }
}
