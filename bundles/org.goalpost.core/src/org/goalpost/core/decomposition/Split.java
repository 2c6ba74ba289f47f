package org.goalpost.core.decomposition;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.goalpost.core.optimizer.Tolerance;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.solver.Program;

/**
 * A problem taken apart by scenario.
 *
 * @param design the variables that are decided first
 * @param shared the rules that lie in no one scenario: those on the design, and on risk functions
 * @param binaries for each flow, the position in the design of its switch, or {@link Switches#NONE}
 */
record Split(
    Layout layout,
    List<Variable> design,
    List<Constraint> shared,
    List<Block> blocks,
    Optional<Switches> switches,
    int[] binaries) {
  /** The problem's point for a design and the values of each scenario's columns. */
  double[] point(double[] values, List<Linear> columns) {
    int size = values.length + blocks.stream().mapToInt(Block::size).sum();
    double[] point = new double[size];
    for (int k = 0; k < values.length; k++) {
      point[layout.designVariable(k)] = values[k];
    }
    for (int s = 0; s < blocks.size(); s++) {
      blocks.get(s).spread(columns.get(s), point);
    }
    return point;
  }

  /** The design of a point, moved to values that its variables can take. */
  double[] designOf(double[] point) {
    double[] values = new double[design.size()];
    Arrays.setAll(values, k -> admissible(k, point[layout.designVariable(k)]));
    return values;
  }

  /**
   * The design most likely to suit every scenario: each variable at the bound that loosens their
   * rules, as with every site open.
   */
  double[] loosest() {
    double[] pull = new double[design.size()];
    for (Block block : blocks) {
      for (int i = 0; i < block.links().size(); i++) {
        Linear link = block.links().get(i);
        int side =
            (Double.isFinite(block.rowLower()[i]) ? 1 : 0)
                - (Double.isFinite(block.rowUpper()[i]) ? 1 : 0);
        for (int t = 0; t < link.size(); t++) {
          pull[link.variable(t)] += side * Math.signum(link.coefficient(t));
        }
      }
    }
    double[] values = new double[pull.length];
    for (int k = 0; k < values.length; k++) {
      double end = pull[k] > 0 ? design.get(k).upper() : design.get(k).lower();
      values[k] = admissible(k, Double.isFinite(end) ? end : 0);
    }
    return values;
  }

  /** Whether there is only one design. */
  boolean isFixed() {
    return design.stream().allMatch(variable -> variable.lower() == variable.upper());
  }

  private double admissible(int position, double value) {
    Program.Column column = Tolerance.column(design.get(position));
    double near = column.integer() ? Math.rint(value) : value;
    return Math.max(column.lower(), Math.min(column.upper(), near)) + 0.0;
  }
}
