package org.goalpost.core.neighbourhood;

import java.util.Arrays;

/** The place of each variable in a table of blocks, which have no order, by steps, which have. */
public final class Partition {
  private final int[] blockOf;
  private final int[] stepOf;
  private final int blocks;
  private final int steps;

  /** Each array has a number from 0 for each variable; both are -1 for one that has no place. */
  public Partition(int[] blockOf, int[] stepOf) {
    this.blockOf = blockOf.clone();
    this.stepOf = stepOf.clone();
    blocks = Arrays.stream(blockOf).max().orElse(-1) + 1;
    steps = Arrays.stream(stepOf).max().orElse(-1) + 1;
  }

  int size() {
    return blockOf.length;
  }

  int blocks() {
    return blocks;
  }

  int steps() {
    return steps;
  }

  boolean places(int column) {
    return column < blockOf.length && blockOf[column] >= 0;
  }

  int block(int column) {
    return blockOf[column];
  }

  int step(int column) {
    return stepOf[column];
  }
}
