package org.goalpost.core.threshold.hinge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Program;

/** Writes a {@link HingeProgram} as a plain one, whose first columns are the same. */
final class Expansion {
  /** How a row enters. Anything but the whole of it can only allow more. */
  enum Use {
    NONE,
    /** A hinge adds its excess to its sum even where that is below 0. */
    EXCEEDED,
    WHOLE
  }

  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private Expansion() {}

  static Program of(HingeProgram program, IntFunction<Use> uses) {
    List<Program.Column> columns = new ArrayList<>();
    for (int j = 0; j < program.columns(); j++) {
      columns.add(new Program.Column(program.lower[j], program.upper[j], program.integer[j]));
    }
    List<Linear.Builder> sums = new ArrayList<>();
    for (int total : program.total) {
      sums.add(new Linear.Builder().add(total, -1));
    }
    List<Program.Row> rows = new ArrayList<>();
    for (int i = 0; i < program.rows(); i++) {
      if (program.charge[i] != 0) {
        sums.get(program.sum[i]).addConstant(program.charge[i]);
      }
      Use use = program.weight[i] == 0 ? Use.NONE : uses.apply(i);
      if (use == Use.NONE) {
        continue;
      }
      Linear excess = Linear.dense(program.row(i)).plus(-program.limit[i]);
      if (use == Use.EXCEEDED) {
        sums.get(program.sum[i]).add(excess, program.weight[i]);
        continue;
      }
      Linear.Builder row = new Linear.Builder().add(excess, 1);
      if (program.isHinge(i)) {
        row.add(columns.size(), -1);
        sums.get(program.sum[i]).add(columns.size(), program.weight[i]);
        columns.add(new Program.Column(0, INFINITY, false));
      }
      rows.add(atMostZero(row.build()));
    }
    sums.forEach(sum -> rows.add(atMostZero(sum.build())));
    return new Program(columns, rows, Linear.dense(program.cost));
  }

  /** A solver's tolerance is absolute, so it gets rows whose coefficients are mostly above 1. */
  private static Program.Row atMostZero(Linear excess) {
    Linear scaled = excess.times(1024);
    return new Program.Row(scaled.plus(-scaled.offset()), -INFINITY, -scaled.offset());
  }
}
