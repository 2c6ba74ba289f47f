package org.goalpost.core.neighbourhood;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Chooses which columns to free: some blocks over a stretch of steps. Each shape grows while the
 * solver finishes it quickly without a gain, shrinks when it cannot, and gets turns by its success.
 */
final class Neighbourhoods {
  /** A shape, with what has been learnt about it. */
  static final class Shape {
    /** 0 frees whole blocks, 1 whole steps; between them it is some of each. */
    private final double slant;

    /** Whether it leaves out what neither the solution nor the relaxation uses. */
    private final boolean guided;

    private double columns;
    private double success = 1;
    private double work;

    Shape(double slant, boolean guided) {
      this.slant = slant;
      this.guided = guided;
      columns = guided ? 2 * FIRST_COLUMNS : FIRST_COLUMNS;
    }
  }

  private static final double FIRST_COLUMNS = 200;
  private static final double FEWEST_COLUMNS = 40;
  private static final double MOST_COLUMNS = 3000;
  private static final double USED = 1e-3;

  private final Partition partition;
  private final Random random;
  private final List<Shape> shapes =
      new ArrayList<>(List.of(new Shape(0, false), new Shape(0.5, false), new Shape(1, false)));
  private double[] relaxed = {};

  Neighbourhoods(Partition partition, long seed) {
    this.partition = partition;
    random = new Random(seed);
  }

  /**
   * Adds a shape after Danna, Rothberg and Le Pape (2005), given the linear relaxation's optimum.
   */
  void guideBy(double[] optimum) {
    relaxed = optimum;
    shapes.add(new Shape(0.3, true));
  }

  /** The shape that has had the least work for its success. */
  Shape draw() {
    return Collections.min(shapes, Comparator.comparingDouble(shape -> shape.work));
  }

  BitSet columns(Shape shape, double[] point) {
    double share = Math.min(1, shape.columns / partition.size());
    int blocks = some(partition.blocks(), Math.pow(share, 1 - shape.slant), 2);
    int steps = some(partition.steps(), share * partition.blocks() / blocks, 3);
    blocks = some(partition.blocks(), share * partition.steps() / steps, 2);
    List<Integer> order = new ArrayList<>(IntStream.range(0, partition.blocks()).boxed().toList());
    Collections.shuffle(order, random);
    BitSet chosen = new BitSet();
    order.subList(0, blocks).forEach(chosen::set);
    // Drawn beyond both ends, so that the first and last steps get their turns too.
    int last = partition.steps() - steps;
    int from = Math.max(0, Math.min(last, random.nextInt(last + steps / 2 + 1) - steps / 4));
    BitSet columns = columns(chosen, from, from + steps);
    for (int j = 0; shape.guided && j < partition.size(); j++) {
      if (Math.abs(point[j]) < USED && Math.abs(relaxed[j]) < USED) {
        columns.clear(j);
      }
    }
    return columns;
  }

  BitSet columns(BitSet blocks, int from, int to) {
    BitSet columns = new BitSet();
    for (int j = 0; j < partition.size(); j++) {
      if (partition.places(j)
          && blocks.get(partition.block(j))
          && partition.step(j) >= from
          && partition.step(j) < to) {
        columns.set(j);
      }
    }
    return columns;
  }

  void learn(Shape shape, boolean quick, boolean gained) {
    shape.success = 0.8 * shape.success + (gained ? 0.2 : 0);
    shape.work += shape.columns / (shape.success + 0.2);
    double growth = gained ? 1 : 1.06;
    double columns = shape.columns * (quick ? growth : 0.8);
    double most = Math.min(MOST_COLUMNS, (shape.guided ? 1 : 0.7) * partition.size());
    shape.columns = Math.max(FEWEST_COLUMNS, Math.min(most, columns));
  }

  private int some(int all, double share, int least) {
    return (int) Math.min(all, Math.max(least, Math.floor(all * share + random.nextDouble())));
  }
}
