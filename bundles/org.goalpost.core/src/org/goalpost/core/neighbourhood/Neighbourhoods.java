package org.goalpost.core.neighbourhood;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Chooses which columns to free: some blocks over a stretch of steps. Each shape grows while the
 * solver finishes it without a gain, shrinks when it cannot, and is drawn by what it has gained.
 */
final class Neighbourhoods {
  /** A shape, with what has been learnt about it. */
  static final class Shape {
    /** 0 frees whole blocks, 1 whole steps; between them it is some of each. */
    private final double slant;

    private double columns = FIRST_COLUMNS;
    private double success = 1;

    Shape(double slant) {
      this.slant = slant;
    }
  }

  private static final double FIRST_COLUMNS = 300;
  private static final double FEWEST_COLUMNS = 40;

  private final Partition partition;
  private final Random random;
  private final List<Shape> shapes = List.of(new Shape(0), new Shape(0.5), new Shape(1));

  Neighbourhoods(Partition partition, long seed) {
    this.partition = partition;
    random = new Random(seed);
  }

  Shape draw() {
    double lot = random.nextDouble() * shapes.stream().mapToDouble(s -> s.success + 0.1).sum();
    for (Shape shape : shapes) {
      lot -= shape.success + 0.1;
      if (lot <= 0) {
        return shape;
      }
    }
    return shapes.get(0);
  }

  BitSet columns(Shape shape) {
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
    return columns(chosen, from, from + steps);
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

  void learn(Shape shape, boolean finished, boolean gained) {
    shape.success = 0.8 * shape.success + (gained ? 0.2 : 0);
    double growth = gained ? 1 : 1.1;
    double columns = shape.columns * (finished ? growth : 0.75);
    shape.columns = Math.max(FEWEST_COLUMNS, Math.min(0.7 * partition.size(), columns));
  }

  private int some(int all, double share, int least) {
    return (int) Math.min(all, Math.max(least, Math.floor(all * share + random.nextDouble())));
  }
}
