package org.goalpost.core.decomposition;

import java.util.List;
import java.util.Optional;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Figures;

/** One scenario's linear program under one design, and the cut that its duals give. */
final class ScenarioProgram {
  /** The share by which duals may miss their conditions; a solver's own tolerance is 1e-7. */
  private static final double SLOPPY = 1e-5;

  private final Block block;
  private final int[] binaries;
  private final double[] design;
  private final double[] ceilings;
  private final Figures figures;

  ScenarioProgram(Split split, int scenario, double[] costs, double[] design) {
    block = split.blocks().get(scenario);
    this.design = design;
    binaries =
        block.switched() && noFlowEarns(costs, split.binaries().length)
            ? split.binaries()
            : new int[0];
    ceilings = new double[binaries.length];
    double[] upper = block.upper();
    if (binaries.length > 0) {
      split.switches().orElseThrow().ceilings(scenario, ceilings);
      upper = upper.clone();
      for (int j = 0; j < binaries.length; j++) {
        if (binaries[j] != Switches.NONE && Double.isFinite(ceilings[j])) {
          upper[j] = Math.min(upper[j], ceilings[j] * design[binaries[j]]);
        }
      }
    }
    double[] rowLower = block.rowLower().clone();
    double[] rowUpper = block.rowUpper().clone();
    for (int i = 0; i < rowLower.length; i++) {
      double taken = block.links().get(i).value(design);
      rowLower[i] -= taken;
      rowUpper[i] -= taken;
    }
    figures = new Figures(costs, block.lower(), upper, rowLower, rowUpper);
  }

  List<Linear> rows() {
    return block.rows();
  }

  Figures figures() {
    return figures;
  }

  /**
   * The Lagrangian bound of some duals, as a function of the design: each row's dual times the
   * limit that it presses on, plus each column's reduced cost times the bound that it presses on.
   * Empty unless that is the optimum under this design.
   */
  Optional<Cut> cut(double[] costs, double[] duals, double optimum) {
    double[] reduced = costs.clone();
    double[] slopes = new double[design.length];
    double constant = 0;
    double size = 1;
    double largest = 1;
    for (int i = 0; i < duals.length; i++) {
      double limit = duals[i] > 0 ? block.rowLower()[i] : block.rowUpper()[i];
      if (duals[i] != 0 && Double.isFinite(limit)) {
        constant += duals[i] * limit;
        size += Math.abs(duals[i] * limit);
        largest = Math.max(largest, Math.abs(duals[i]));
        subtract(reduced, block.rows().get(i), duals[i]);
        subtract(slopes, block.links().get(i), duals[i]);
      }
    }
    for (int j = 0; j < reduced.length; j++) {
      double rate = reduced[j];
      double limit = rate > 0 ? block.lower()[j] : block.upper()[j];
      if (rate < 0 && figures.upper()[j] < limit) {
        slopes[binaries[j]] += rate * ceilings[j];
      } else if (Double.isFinite(limit)) {
        constant += rate * limit;
      } else if (Math.abs(rate) > SLOPPY * Math.max(largest, Math.abs(costs[j]))) {
        return Optional.empty();
      }
    }
    Cut cut = new Cut(constant, slopes);
    boolean proves = Math.abs(cut.at(design) - optimum) <= SLOPPY * (size + Math.abs(optimum));
    return proves ? Optional.of(cut) : Optional.empty();
  }

  private static void subtract(double[] sum, Linear terms, double factor) {
    for (int t = 0; t < terms.size(); t++) {
      sum[terms.variable(t)] -= factor * terms.coefficient(t);
    }
  }

  private static boolean noFlowEarns(double[] costs, int flows) {
    for (int j = 0; j < flows; j++) {
      if (costs[j] < 0) {
        return false;
      }
    }
    return true;
  }
}
