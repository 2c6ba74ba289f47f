package org.goalpost.core.threshold.hinge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Program;
import org.goalpost.core.threshold.hinge.Slacks.Slack;

/**
 * A program as a {@link HingeProgram}, and the way back. Its {@link Slacks} become hinges, each sum
 * of them becomes one column, and every row is scaled so that its coefficients' sizes add up to 1.
 */
public final class Condensation {
  private static final double MOST_ENTRIES = 40e6;

  /** A value this near to its lower limit is on it. */
  private static final double DUST = 1e-14;

  /** A slack's row, and how far a unit of excess there moves it off its anchor. */
  private record Hinge(Slack slack, int row, double rate) {}

  private final Program original;
  private final List<List<Slack>> sums;
  private final int[] kept;

  /** The new column of each old one; for a slack, that of its sum if it is the first, or -1. */
  private final int[] places;

  private final Map<Integer, Slack> slacks = new HashMap<>();
  private final Map<Integer, Hinge> hinges = new HashMap<>();
  private final HingeProgram program;
  private final double offset;
  private final double objectiveSize;
  private int rows;

  private Condensation(Program original, List<List<Slack>> sums) {
    this.original = original;
    this.sums = sums;
    sums.forEach(sum -> sum.forEach(slack -> slacks.put(slack.column(), slack)));
    places = new int[original.columns().size()];
    kept = IntStream.range(0, places.length).filter(j -> !slacks.containsKey(j)).toArray();
    Arrays.fill(places, -1);
    List<Program.Column> columns = new ArrayList<>();
    for (int j : kept) {
      places[j] = columns.size();
      columns.add(original.columns().get(j));
    }
    for (List<Slack> sum : sums) {
      places[sum.get(0).column()] = columns.size();
      columns.add(new Program.Column(0, Double.POSITIVE_INFINITY, false));
    }
    int[] totals = IntStream.range(kept.length, columns.size()).toArray();
    program = new HingeProgram(columns, rowsOf(original), totals);
    addRows();
    offset = condense(original.objective(), Slacks.OBJECTIVE, program.cost);
    objectiveSize = add(program.cost.clone(), 1, 0);
  }

  /**
   * Empty if the dense rows would not fit.
   *
   * @param counted binary columns that are to become hinges where they can; their sums count the 0s
   */
  public static Optional<Condensation> of(Program program, BitSet counted) {
    List<List<Slack>> sums = Slacks.of(program, counted);
    int columns = program.columns().size() - sums.stream().mapToInt(sum -> sum.size() - 1).sum();
    return (double) columns * rowsOf(program) > MOST_ENTRIES
        ? Optional.empty()
        : Optional.of(new Condensation(program, sums));
  }

  /** The program to solve and to change. */
  public HingeProgram program() {
    return program;
  }

  /** The hinge that an original column has become, or -1. */
  public int rowOf(int column) {
    Hinge hinge = hinges.get(column);
    return hinge == null ? -1 : hinge.row;
  }

  /** Allows only points whose original objective is at most this, which may be infinite. */
  public void cutOff(double value) {
    int row = program.rows() - 1;
    if (Double.isFinite(value)) {
      program.limit(row, (value - offset) / objectiveSize);
      program.require(row, 0);
    } else {
      program.waive(row, 0);
    }
  }

  /** The original objective at a point of the hinge program, or of its certificate. */
  public double value(double[] point) {
    return offset + objectiveSize * Vectors.dot(program.row(program.rows() - 1), point);
  }

  /** A difference of original objectives, near this value, that only rounding explains. */
  public double noise(double value) {
    return 1e-7 * Math.max(Math.abs(value), objectiveSize);
  }

  /** A point of the hinge program from some first values of the original. */
  public double[] point(double[] values) {
    double[] point = new double[program.columns()];
    Arrays.setAll(point, j -> j < kept.length && kept[j] < values.length ? values[kept[j]] : 0);
    return point;
  }

  /** The original's values at a solver's point. Counted columns may be left between 0 and 1. */
  public double[] values(HingeSolver solver) {
    double[] point = solver.point();
    double[] values = new double[places.length];
    for (int j = 0; j < kept.length; j++) {
      values[kept[j]] = point[j] - program.lower[j] < DUST ? program.lower[j] : point[j];
    }
    for (Hinge hinge : hinges.values()) {
      double distance = hinge.rate * Math.max(0, solver.excess(hinge.row));
      values[hinge.slack.column()] = hinge.slack.anchor() + hinge.slack.sign() * distance;
    }
    return values;
  }

  /** A row for each finite limit, and one for the objective. */
  private static int rowsOf(Program program) {
    return 1
        + program.rows().stream()
            .mapToInt(
                r -> (Double.isFinite(r.lower()) ? 1 : 0) + (Double.isFinite(r.upper()) ? 1 : 0))
            .sum();
  }

  private void addRows() {
    int[] newRows = new int[original.rows().size()];
    double[] sizes = new double[newRows.length];
    for (int i = 0; i < newRows.length; i++) {
      Program.Row row = original.rows().get(i);
      double[] terms = new double[program.columns()];
      double constant = condense(row.terms(), i, terms);
      newRows[i] = rows;
      for (int side = -1; side <= 1; side += 2) {
        double limit = side < 0 ? row.lower() : row.upper();
        if (Double.isFinite(limit)) {
          program.require(rows, 0);
          sizes[i] = add(terms, side, limit - constant);
        }
      }
    }
    for (int g = 0; g < sums.size(); g++) {
      for (Slack slack : sums.get(g)) {
        int row = newRows[slack.own().row()];
        double rate = sizes[slack.own().row()] / Math.abs(slack.own().coefficient());
        hinges.put(slack.column(), new Hinge(slack, row, rate));
        program.sum[row] = g;
        program.soften(row, rate * slack.size() / sums.get(g).get(0).size());
      }
    }
  }

  /** Fills in the new coefficients of an old row, and returns what its slacks' anchors add. */
  private double condense(Linear old, int row, double[] terms) {
    double constant = 0;
    for (int k = 0; k < old.size(); k++) {
      int place = places[old.variable(k)];
      Slack slack = place >= 0 && place < kept.length ? null : slacks.get(old.variable(k));
      if (slack == null) {
        terms[place] = old.coefficient(k);
      } else {
        constant += slack.anchor() * old.coefficient(k);
        if (place >= 0 && slack.own().row() != row) {
          terms[place] = slack.sign() * old.coefficient(k);
        }
      }
    }
    return constant;
  }

  /** Fills the next row, and returns what it was divided by. */
  private double add(double[] terms, int side, double limit) {
    double total = Arrays.stream(terms).map(Math::abs).sum();
    double size = total == 0 ? 1 : total;
    for (int j = 0; j < terms.length; j++) {
      program.entries[j][rows] = side * terms[j] / size;
    }
    program.limit[rows++] = side * limit / size;
    return size;
  }
}
