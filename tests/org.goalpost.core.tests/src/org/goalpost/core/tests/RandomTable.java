package org.goalpost.core.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.goalpost.core.neighbourhood.Partition;
import org.goalpost.core.neighbourhood.Partitioned;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Reporter;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.schedule.Choices;

/** Three people with nine days of two shifts, and so many rules that all rosters can be listed. */
final class RandomTable implements Reporter, Partitioned, Choices {
  static final int BLOCKS = 3;
  static final int STEPS = 9;

  private static final int WIDTH = 2 * STEPS;
  private static final int MOST_PATHS = 24;

  /** Unused variables, without which so small a problem would go straight to the solver. */
  private static final int PADDING = 400;

  private final Random random;
  private final Problem.Builder problem = Problem.builder("Table").reporter(this);

  /** By block: the values of its variables, as bits, that keep its rules. */
  private final List<int[]> paths = new ArrayList<>();

  private final List<Expression> switched = new ArrayList<>();

  RandomTable(Random random) {
    this.random = random;
    IntStream.range(0, BLOCKS * WIDTH + PADDING)
        .forEach(j -> problem.variable(Variable.binary("x" + j)));
    for (int block = 0; block < BLOCKS; block++) {
      for (int step = 0; step < STEPS; step++) {
        int first = block * WIDTH + 2 * step;
        problem.constraint(
            Constraint.atMost(
                "one", new Linear.Builder().add(first, 1).add(first + 1, 1).build(), 1));
      }
      paths.add(IntStream.range(0, 1 << WIDTH).filter(p -> (p & p >> 1 & 0x15555) == 0).toArray());
      for (int rule = 0; paths.get(block).length > MOST_PATHS; rule++) {
        addRule(block, rule < 3 ? STEPS : 1 + random.nextInt(4));
      }
    }
  }

  Problem problem() {
    return problem.build();
  }

  /** Shows each point that keeps the people's rules, in one array. */
  void forEachPoint(Consumer<double[]> action) {
    visit(0, new double[BLOCKS * WIDTH + PADDING], action);
  }

  /** How many have a shift on a day. */
  static Linear cover(int step, int shift) {
    Linear.Builder sum = new Linear.Builder();
    IntStream.range(0, BLOCKS).forEach(block -> sum.add(block * WIDTH + 2 * step + shift, 1));
    return sum.build();
  }

  /** A sum over some days of one person, with small whole coefficients of both signs. */
  Linear stretch(int block, int length) {
    Linear.Builder sum = new Linear.Builder();
    int from = block * WIDTH + 2 * random.nextInt(STEPS - length + 1);
    int[] worth = {1 + random.nextInt(3), random.nextInt(5) - 1};
    for (int i = 0; i < 2 * length; i++) {
      sum.add(from + i, random.nextInt(6) == 0 ? -1 : worth[i % 2]);
    }
    return sum.build();
  }

  /** A fee for any miss at all, by a switch that the listed points throw only if they must. */
  Linear fee(Expression miss, double amount) {
    Linear on = Linear.of(BLOCKS * WIDTH + switched.size());
    switched.add(miss);
    problem.constraint(Constraint.atMost("switch", miss.minus(on.times(1024)), 0));
    return on.times(amount);
  }

  private void addRule(int block, int length) {
    Linear sum = stretch(block, length);
    int[] known = paths.get(block);
    double usual = value(sum, block, known[random.nextInt(known.length)]);
    double lower = random.nextBoolean() ? usual - random.nextInt(3) : Double.NEGATIVE_INFINITY;
    double upper = usual + random.nextInt(3);
    problem.constraint(Constraint.atMost("most", sum, upper));
    problem.constraint(Constraint.atLeast("least", sum, lower));
    paths.set(
        block,
        IntStream.of(known)
            .filter(p -> value(sum, block, p) >= lower && value(sum, block, p) <= upper)
            .toArray());
  }

  private static double value(Linear sum, int block, int path) {
    double value = 0;
    for (int t = 0; t < sum.size(); t++) {
      value += sum.coefficient(t) * (path >> (sum.variable(t) - block * WIDTH) & 1);
    }
    return value;
  }

  private void visit(int block, double[] point, Consumer<double[]> action) {
    if (block == BLOCKS) {
      for (int i = 0; i < switched.size(); i++) {
        point[BLOCKS * WIDTH + i] = switched.get(i).value(point) > 0 ? 1 : 0;
      }
      action.accept(point);
      return;
    }
    for (int path : paths.get(block)) {
      for (int j = 0; j < WIDTH; j++) {
        point[block * WIDTH + j] = path >> j & 1;
      }
      visit(block + 1, point, action);
    }
  }

  @Override
  public Report report(double[] point, Reoptimizer reoptimizer) {
    return new Report(Map.of(), Map.of(), List.of());
  }

  @Override
  public Partition partition() {
    return new Partition(
        IntStream.range(0, BLOCKS * WIDTH).map(j -> j / WIDTH).toArray(),
        IntStream.range(0, BLOCKS * WIDTH).map(j -> j % WIDTH / 2).toArray());
  }

  @Override
  public Choices choices() {
    return this;
  }

  @Override
  public int blocks() {
    return BLOCKS;
  }

  @Override
  public int steps() {
    return STEPS;
  }

  @Override
  public List<Choice> at(int block, int step) {
    int first = block * WIDTH + 2 * step;
    return List.of(
        new Choice(0, List.of(first)), new Choice(1, List.of(first + 1)), new Choice(2, List.of()));
  }
}
