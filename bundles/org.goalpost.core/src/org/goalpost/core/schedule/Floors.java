package org.goalpost.core.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.goalpost.core.optimizer.Grid;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Program;

/**
 * The columns outside the cells, where nothing gains from raising one. Each then rests on the
 * highest of its floors, and so follows from the cells: it is a positive part, a size or a maximum.
 */
final class Floors {
  private static final double ROUNDING = 1e-9;

  /** A row that is no floor: over cells, and with positive coefficients over other columns. */
  record Limit(Linear sum, Linear inner, double lower, double upper) {
    boolean holds(double[] point) {
      double value = sum.value(point) + inner.value(point);
      return value >= lower - 1e-7 && value <= upper + 1e-7;
    }
  }

  /**
   * A column outside the cells.
   *
   * @param grain of which it is a whole multiple while it rests, or else 0
   * @param rounded whether it is an integer, and its floors may not be
   */
  record Resting(
      int column, Program.Column range, List<Floor> floors, double grain, boolean rounded) {
    /** Whether several floors can stand above its least value at once, or it has none. */
    boolean isPeak() {
      return floors.size() > 2
          || (floors.size() == 2 && !floors.get(0).mirrors(floors.get(1)))
          || (floors.size() == 1 && Double.isInfinite(range.lower()));
    }

    /** The least value of one that is no peak. */
    double least() {
      double crossing =
          floors.size() == 2
              ? (floors.get(0).offset() + floors.get(1).offset()) / 2
              : Double.NEGATIVE_INFINITY;
      return Math.max(range.lower(), crossing);
    }

    /** Whether it is its least value plus what each floor exceeds that by. */
    boolean isPlain() {
      return !isPeak() && !rounded && (floors.isEmpty() || Double.isInfinite(range.upper()));
    }
  }

  /** A row that is a floor, before its grain is known. */
  private record Support(Linear sum, Linear inner, double unit, double upper) {}

  final List<Limit> limits = new ArrayList<>();

  /** By column, each after those that its floors hold. */
  private final Map<Integer, Resting> resting = new LinkedHashMap<>();

  private final Map<Integer, List<Support>> supports = new HashMap<>();
  private final Cells cells;
  private final Program program;

  private Floors(Cells cells, Program program) {
    this.cells = cells;
    this.program = program;
  }

  /** Empty if some column outside the cells is of another kind. */
  static Optional<Floors> of(Cells cells, Program program, List<Program.Row> rows) {
    Floors floors = new Floors(cells, program);
    Linear objective = program.objective();
    boolean fits =
        IntStream.range(0, objective.size())
                .allMatch(t -> objective.coefficient(t) >= 0 || !floors.canRise(objective, t))
            && rows.stream().allMatch(floors::add)
            && IntStream.range(0, cells.cellOf.length)
                .allMatch(j -> cells.cellOf[j] != Cells.NONE || floors.settle(j, 0));
    return fits ? Optional.of(floors) : Optional.empty();
  }

  /** Each after those that its floors hold. */
  List<Resting> all() {
    return List.copyOf(resting.values());
  }

  Resting of(int column) {
    return Objects.requireNonNull(resting.get(column));
  }

  /** Sets these columns from the cells. Returns whether they keep their ranges and limits. */
  boolean rest(double[] point) {
    boolean kept = true;
    for (Resting one : resting.values()) {
      double value = one.range().lower();
      for (Floor floor : one.floors()) {
        value = Math.max(value, floor.at(point));
      }
      point[one.column()] = one.range().integer() ? Math.ceil(value - ROUNDING) + 0.0 : value;
      kept &= point[one.column()] <= one.range().upper() + ROUNDING;
    }
    return kept && limits.stream().allMatch(row -> row.holds(point));
  }

  /** A number of which a sum is a whole multiple while these columns rest, or else 0. */
  double grain(Linear... parts) {
    DoubleStream.Builder amounts = DoubleStream.builder();
    for (Linear part : parts) {
      for (int t = 0; t < part.size(); t++) {
        int j = part.variable(t);
        double grain = cells.cellOf[j] == Cells.NONE ? of(j).grain() : 1;
        if (grain == 0) {
          return 0;
        }
        amounts.add(part.coefficient(t) * grain);
      }
    }
    return Grid.divisor(amounts.build().toArray()).orElse(0);
  }

  private boolean canRise(Linear sum, int term) {
    Program.Column range = program.columns().get(sum.variable(term));
    return cells.cellOf[sum.variable(term)] == Cells.NONE && range.lower() < range.upper();
  }

  private boolean add(Program.Row row) {
    boolean turned = row.upper() == Double.POSITIVE_INFINITY;
    Linear terms = turned ? row.terms().times(-1) : row.terms();
    double lower = turned ? Double.NEGATIVE_INFINITY : row.lower();
    double upper = turned ? -row.lower() : row.upper();
    Linear.Builder inside = new Linear.Builder();
    Linear.Builder outside = new Linear.Builder();
    int top = Cells.NONE;
    for (int t = 0; t < terms.size(); t++) {
      boolean inCell = cells.cellOf[terms.variable(t)] != Cells.NONE;
      boolean isTop = !inCell && terms.coefficient(t) < 0;
      if (!inCell && (Double.isFinite(lower) || (isTop && top != Cells.NONE))) {
        return false;
      } else if (isTop) {
        top = t;
      } else {
        (inCell ? inside : outside).add(terms.variable(t), terms.coefficient(t));
      }
    }
    if (top == Cells.NONE) {
      limits.add(new Limit(inside.build(), outside.build(), lower, upper));
    } else if (Double.isFinite(upper)) {
      supports
          .computeIfAbsent(terms.variable(top), j -> new ArrayList<>())
          .add(new Support(inside.build(), outside.build(), -terms.coefficient(top), upper));
    }
    return true;
  }

  /** Returns false if the column has nothing to rest on, or rests on itself. */
  private boolean settle(int column, int depth) {
    if (resting.containsKey(column)) {
      return true;
    } else if (depth > 20) {
      return false;
    }
    Program.Column range = program.columns().get(column);
    List<Floor> floors = new ArrayList<>();
    DoubleStream.Builder values = DoubleStream.builder();
    boolean grained = true;
    for (Support row : supports.getOrDefault(column, List.of())) {
      Linear inner = row.inner();
      if (!IntStream.range(0, inner.size()).allMatch(t -> settle(inner.variable(t), depth + 1))) {
        return false;
      }
      double grain = grain(row.sum(), inner);
      floors.add(new Floor(row.sum(), inner, 1 / row.unit(), -row.upper() / row.unit(), grain));
      values.add(grain / row.unit()).add(row.upper() / row.unit());
      grained &= grain > 0;
    }
    values.add(Double.isFinite(range.lower()) ? range.lower() : 0);
    double grain = grained ? Grid.divisor(values.build().toArray()).orElse(0) : 0;
    boolean rounded = range.integer() && (grain == 0 || grain != Math.rint(grain));
    resting.put(column, new Resting(column, range, floors, rounded ? 1 : grain, rounded));
    return !floors.isEmpty() || Double.isFinite(range.lower());
  }
}
