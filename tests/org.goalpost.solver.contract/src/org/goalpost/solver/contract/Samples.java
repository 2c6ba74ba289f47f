package org.goalpost.solver.contract;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Figures;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.Program.Column;
import org.goalpost.core.solver.Program.Row;

/** Programs whose answers are known without a solver. */
final class Samples {
  /** A program and its least value, which is infinite if it is infeasible. */
  record Known(Program program, double optimum) {}

  private Samples() {}

  static Row atMost(double limit, double... coefficients) {
    return new Row(Linear.dense(coefficients), NEGATIVE_INFINITY, limit);
  }

  static Row atLeast(double limit, double... coefficients) {
    return new Row(Linear.dense(coefficients), limit, POSITIVE_INFINITY);
  }

  static List<Column> nonNegative(int count, boolean integer) {
    return Collections.nCopies(count, new Column(0, POSITIVE_INFINITY, integer));
  }

  /** Best at (3, 1.5) with duals (-0.75, -0.5); in whole numbers, at (4, 0). */
  static Program paints(boolean integer) {
    return new Program(
        nonNegative(2, integer), List.of(atMost(24, 6, 4), atMost(6, 1, 2)), Linear.dense(-5, -4));
  }

  /** A few bounded integers and rows of every kind, solved by trying all points. */
  static Known enumerated(Random random) {
    List<Column> columns = new ArrayList<>();
    for (int j = random.nextInt(1, 6); j > 0; j--) {
      int lower = random.nextInt(-3, 2);
      columns.add(new Column(lower, lower + random.nextInt(4), true));
    }
    List<Row> rows = new ArrayList<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      Linear terms = quarters(random, columns.size());
      double limit = random.nextInt(-12, 13) / 4.0;
      rows.add(
          switch (random.nextInt(5)) {
            case 0 -> new Row(terms, limit, limit);
            case 1 -> new Row(terms, limit - 2, limit + 1);
            case 2 -> new Row(terms, limit, POSITIVE_INFINITY);
            default -> new Row(terms, NEGATIVE_INFINITY, limit);
          });
    }
    Program program = new Program(columns, rows, quarters(random, columns.size()));
    return new Known(program, least(program, new double[columns.size()], 0));
  }

  /** A linear program built around a point and duals that meet the conditions for an optimum. */
  static Known planted(Random random, int columnCount, int rowCount, int termsPerRow) {
    return planted(
        random,
        columnCount,
        rowCount,
        row -> {
          Linear.Builder sum = new Linear.Builder();
          random.ints(termsPerRow, 0, columnCount).forEach(j -> sum.add(j, random.nextInt(-9, 10)));
          return sum.build();
        });
  }

  /** Another planted program with the terms of this one's rows. */
  static Known replanted(Random random, Program shape) {
    return planted(
        random, shape.columns().size(), shape.rows().size(), i -> shape.rows().get(i).terms());
  }

  static Figures figures(Program program) {
    double[] costs = new double[program.columns().size()];
    Linear objective = program.objective();
    for (int t = 0; t < objective.size(); t++) {
      costs[objective.variable(t)] = objective.coefficient(t);
    }
    return new Figures(
        costs,
        program.columns().stream().mapToDouble(Column::lower).toArray(),
        program.columns().stream().mapToDouble(Column::upper).toArray(),
        program.rows().stream().mapToDouble(Row::lower).toArray(),
        program.rows().stream().mapToDouble(Row::upper).toArray());
  }

  private static Known planted(
      Random random, int columnCount, int rowCount, IntFunction<Linear> rowTerms) {
    double[] point = random.doubles(columnCount, -5, 5).toArray();
    double[] costs = new double[columnCount];
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < rowCount; i++) {
      Linear terms = rowTerms.apply(i);
      int dual = random.nextInt(-2, 3);
      double[] limits = limitsAround(terms.value(point), dual, random);
      rows.add(new Row(terms, limits[0], limits[1]));
      for (int t = 0; t < terms.size(); t++) {
        costs[terms.variable(t)] += dual * terms.coefficient(t);
      }
    }
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < columnCount; j++) {
      int reducedCost = random.nextInt(-1, 2);
      double[] limits = limitsAround(point[j], reducedCost, random);
      columns.add(new Column(limits[0], limits[1], false));
      costs[j] += reducedCost;
    }
    Program program = new Program(columns, rows, Linear.dense(costs));
    return new Known(program, program.objective().value(point));
  }

  /**
   * A knapsack with many near-best packings, solved by dynamic programming. A last column adds a
   * fixed cost, beside which any relative gap hides the best packing.
   */
  static Known knapsack(Random random, int items, double fixedCost) {
    double[] weights = random.ints(items, 100, 1000).asDoubleStream().toArray();
    int capacity = (int) Arrays.stream(weights).sum() / 2;
    double[] costs = new double[items + 1];
    double[] least = new double[capacity + 1];
    for (int j = 0; j < items; j++) {
      costs[j] = -weights[j] - random.nextInt(40);
      for (int room = capacity; room >= weights[j]; room--) {
        least[room] = Math.min(least[room], least[room - (int) weights[j]] + costs[j]);
      }
    }
    costs[items] = fixedCost;
    List<Column> columns = new ArrayList<>(Collections.nCopies(items, new Column(0, 1, true)));
    columns.add(new Column(1, 1, true));
    return new Known(
        new Program(columns, List.of(atMost(capacity, weights)), Linear.dense(costs)),
        fixedCost + least[capacity]);
  }

  /**
   * A market split (Cornuéjols and Dawande, 1999), which no branching ends in hours. One exact
   * split is planted. With {@code misses} any other is feasible too, and the least cost is 0.
   */
  static Program marketSplit(boolean misses) {
    int products = 8;
    int retailers = 70;
    Random random = new Random(1);
    double[] planted = random.ints(retailers, 0, 2).asDoubleStream().toArray();
    List<Column> columns = new ArrayList<>(Collections.nCopies(retailers, new Column(0, 1, true)));
    List<Row> rows = new ArrayList<>();
    Linear.Builder cost = new Linear.Builder();
    for (int i = 0; i < products; i++) {
      Linear demand = Linear.dense(random.ints(retailers, 1, 100).asDoubleStream().toArray());
      Linear.Builder terms = new Linear.Builder().add(demand, 1);
      for (int sign = -1; misses && sign <= 1; sign += 2) {
        terms.add(columns.size(), sign);
        cost.add(columns.size(), 1);
        columns.add(new Column(0, 10_000, true));
      }
      rows.add(new Row(terms.build(), demand.value(planted), demand.value(planted)));
    }
    return new Program(columns, rows, cost.build());
  }

  /** Sites that ship only if open, by a limit so large that rounding strains a solver. */
  static Program sitesWithHugeLimits(Random random) {
    int sites = 8;
    int customers = 20;
    List<Column> columns = new ArrayList<>(Collections.nCopies(sites, new Column(0, 1, true)));
    columns.addAll(nonNegative(sites * customers, false));
    List<Row> rows = new ArrayList<>();
    Linear.Builder cost = new Linear.Builder();
    Linear.Builder sum = new Linear.Builder();
    for (int c = 0; c < customers; c++) {
      for (int s = 0; s < sites; s++) {
        sum.add(sites + s * customers + c, 1);
        cost.add(sites + s * customers + c, random.nextDouble(50));
      }
      int demand = random.nextInt(50, 900);
      rows.add(new Row(sum.build(), demand, demand));
    }
    for (int s = 0; s < sites; s++) {
      for (int c = 0; c < customers; c++) {
        sum.add(sites + s * customers + c, 1);
      }
      rows.add(new Row(sum.add(s, -1e9).build(), NEGATIVE_INFINITY, 0));
      cost.add(s, random.nextInt(5000, 30_000));
    }
    return new Program(columns, rows, cost.build());
  }

  /** 50,000 terms, and best at 0: much to hold, and little to do. */
  static Program bulky(boolean integer) {
    Random random = new Random(1);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      rows.add(atMost(1000, random.ints(250, 1, 100).asDoubleStream().toArray()));
    }
    return new Program(
        Collections.nCopies(250, new Column(0, 1, integer)), rows, rows.get(0).terms());
  }

  /** A positive price holds the value at its lower limit, and a negative one at its upper. */
  private static double[] limitsAround(double value, int price, Random random) {
    double below = random.nextBoolean() ? POSITIVE_INFINITY : random.nextInt(3);
    double above = random.nextBoolean() ? POSITIVE_INFINITY : random.nextInt(3);
    return new double[] {price > 0 ? value : value - below, price < 0 ? value : value + above};
  }

  private static Linear quarters(Random random, int count) {
    return Linear.dense(random.ints(count, -8, 9).mapToDouble(k -> k / 4.0).toArray());
  }

  private static double least(Program program, double[] point, int next) {
    if (next == point.length) {
      for (Row row : program.rows()) {
        double value = row.terms().value(point);
        if (value < row.lower() || value > row.upper()) {
          return POSITIVE_INFINITY;
        }
      }
      return program.objective().value(point);
    }
    Column column = program.columns().get(next);
    double least = POSITIVE_INFINITY;
    for (point[next] = column.lower(); point[next] <= column.upper(); point[next]++) {
      least = Math.min(least, least(program, point, next + 1));
    }
    return least;
  }
}
