package org.goalpost.core.schedule;

import java.util.List;

/**
 * What each cell of a table of blocks by steps can hold. Every solution takes just one choice in
 * each cell: its variables are 1, and those of the cell's other choices are 0.
 */
public interface Choices {
  /**
   * One thing that a cell can hold.
   *
   * @param label from 0, and the same in every cell for the same thing. Choices of one cell may
   *     share a label if the cells before it decide between them
   * @param variables binary ones, which belong to no other cell
   */
  record Choice(int label, List<Integer> variables) {}

  /** How many blocks there are, such as people. */
  int blocks();

  /** How many steps there are, such as days. */
  int steps();

  /** The choices of one cell. */
  List<Choice> at(int block, int step);
}
