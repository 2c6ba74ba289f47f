package org.goalpost.core.threshold.hinge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Program;

/**
 * Finds the slack columns of a program: those that one row pushes off a limit, while all other rows
 * and the objective want them on it. Slacks that enter those others alike form one sum.
 */
final class Slacks {
  /** Fewer than so many save nothing. */
  private static final int FEWEST = 4;

  /** Stands for the objective among the rows. */
  static final int OBJECTIVE = -1;

  /** A coefficient in a row. */
  record Entry(int row, double coefficient) {}

  /**
   * A column that is {@code anchor + sign × u}, where u is 0 or what its row needs.
   *
   * @param own its coefficient in that row
   * @param uses its other coefficients
   */
  record Slack(int column, double anchor, int sign, Entry own, List<Entry> uses) {
    /** How much a unit of u counts beside that of another slack of its sum. */
    double size() {
      return uses.isEmpty() ? 1 : Math.abs(uses.get(0).coefficient);
    }
  }

  private final Program program;
  private final BitSet owned = new BitSet();
  private final BitSet using = new BitSet();

  private Slacks(Program program) {
    this.program = program;
  }

  /**
   * The slacks of each sum.
   *
   * @param counted binary columns that should be slacks too. A sum of them holds no other, and each
   *     counts the same in it.
   */
  static List<List<Slack>> of(Program program, BitSet counted) {
    Slacks finder = new Slacks(program);
    List<List<Entry>> entries = finder.entries();
    Map<List<Object>, List<Slack>> sums = new LinkedHashMap<>();
    IntStream others = IntStream.range(0, entries.size()).filter(j -> !counted.get(j));
    for (int j : IntStream.concat(counted.stream(), others).toArray()) {
      finder
          .slack(j, counted.get(j), entries.get(j))
          .ifPresent(
              slack ->
                  sums.computeIfAbsent(pattern(slack, counted.get(j)), key -> new ArrayList<>())
                      .add(slack));
    }
    return sums.values().stream()
        .filter(sum -> sum.size() >= FEWEST || counted.get(sum.get(0).column))
        .toList();
  }

  private static List<Object> pattern(Slack slack, boolean counted) {
    List<Object> pattern = new ArrayList<>(List.of(counted));
    double unit = slack.sign * (counted ? 1 : slack.size());
    slack.uses.forEach(use -> pattern.add(new Entry(use.row, use.coefficient / unit)));
    return pattern;
  }

  /** Of the columns that could be slacks. */
  private List<List<Entry>> entries() {
    List<List<Entry>> entries = new ArrayList<>();
    boolean[] open = new boolean[program.columns().size()];
    for (Program.Column column : program.columns()) {
      open[entries.size()] =
          column.integer() || Double.isFinite(column.lower()) != Double.isFinite(column.upper());
      entries.add(new ArrayList<>());
    }
    for (int i = OBJECTIVE; i < program.rows().size(); i++) {
      Linear terms = i == OBJECTIVE ? program.objective() : program.rows().get(i).terms();
      for (int k = 0; k < terms.size(); k++) {
        if (open[terms.variable(k)]) {
          entries.get(terms.variable(k)).add(new Entry(i, terms.coefficient(k)));
        }
      }
    }
    return entries;
  }

  private Optional<Slack> slack(int index, boolean counted, List<Entry> entries) {
    Program.Column column = program.columns().get(index);
    if (counted ? !column.equals(new Program.Column(0, 1, true)) : column.integer()) {
      return Optional.empty();
    }
    int sign = Double.isFinite(column.upper()) ? -1 : 1;
    List<Entry> own = new ArrayList<>();
    List<Entry> uses = new ArrayList<>();
    for (Entry entry : entries) {
      int side = side(entry.row);
      if (side == 0 || (entry.row != OBJECTIVE && owned.get(entry.row))) {
        return Optional.empty();
      }
      (side * sign * entry.coefficient < 0 ? own : uses).add(entry);
    }
    if (own.size() != 1 || own.get(0).row == OBJECTIVE || using.get(own.get(0).row)) {
      return Optional.empty();
    }
    owned.set(own.get(0).row);
    uses.stream().filter(use -> use.row != OBJECTIVE).forEach(use -> using.set(use.row));
    double anchor = sign > 0 ? column.lower() : column.upper();
    return Optional.of(new Slack(index, anchor, sign, own.get(0), uses));
  }

  /** 1 if a row is only limited above, -1 if only below, else 0. */
  private int side(int index) {
    if (index == OBJECTIVE) {
      return 1;
    }
    Program.Row row = program.rows().get(index);
    return (Double.isFinite(row.upper()) ? 1 : 0) - (Double.isFinite(row.lower()) ? 1 : 0);
  }
}
