package org.goalpost.core.threshold.hinge;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Program;

/**
 * The primal simplex method for piecewise linear programs (Fourer 1985), along steepest edges. Its
 * basis is as small as the program has columns, however many rows there are, and it goes on from
 * where it was after any change. While a constraint is broken, it minimises the excess instead.
 */
public final class HingeSimplex implements HingeSolver {
  /** Rounding adds up over so many moves before all is worked out afresh. */
  private static final int OLDEST = 400;

  /** An optimum is checked afresh if it is older than this. */
  private static final int TRUSTED = 100;

  /** A solve of fewer moves ends even after a stop, so that a search can round what it has. */
  private static final int BRIEF = 64;

  private static final double FLAT = 1e-11;

  private final HingeProgram program;
  private final BooleanSupplier stopped;
  private final Vertex vertex;
  private final Basis basis;
  private final Walk walk;
  private long version = -1;
  private double give = 1;
  private int age;
  private double nanoseconds;

  /** An edge, its direction, and the objective's slope that way. */
  private record Descent(int place, double sign, double slope) {}

  /** For a program without integer columns. */
  public HingeSimplex(HingeProgram program, BooleanSupplier stopped) {
    this.program = program;
    this.stopped = stopped;
    vertex = new Vertex(program);
    basis = vertex.basis;
    walk = new Walk(vertex);
  }

  @Override
  public Answer.Kind solve() {
    return solve(1);
  }

  @Override
  public Answer.Kind solveExactly() {
    Answer.Kind rough = solve(1);
    return rough == Answer.Kind.OPTIMAL ? solve(0) : rough;
  }

  @Override
  public double[] point() {
    return vertex.x.clone();
  }

  @Override
  public double excess(int row) {
    return vertex.excess[row];
  }

  @Override
  public void moveTo(double[] point) {
    System.arraycopy(point, 0, vertex.x, 0, point.length);
    version = -1;
    rebuild();
  }

  @Override
  public double work() {
    return nanoseconds / 1e9;
  }

  /** The rows in the basis or broken, with each sum cut down to the piece that the point is on. */
  @Override
  public Optional<Program> certificate() {
    return Optional.of(Expansion.of(program, this::use));
  }

  private Expansion.Use use(int row) {
    if (basis.placeOf(row) >= 0 || (vertex.over[row] && !program.isHinge(row))) {
      return Expansion.Use.WHOLE;
    }
    return vertex.over[row] ? Expansion.Use.EXCEEDED : Expansion.Use.NONE;
  }

  private Answer.Kind solve(double wanted) {
    nanoseconds += 1500 + 8 * program.rows();
    if (version != program.version() || give != wanted) {
      give = wanted;
      rebuild();
    }
    int columns = program.columns();
    long most = give == 0 ? 100 + 10L * columns : 200L * (program.rows() + columns);
    for (long moves = 1; moves <= most; moves++) {
      if (moves % BRIEF == 0 && stopped.getAsBoolean()) {
        break;
      }
      boolean broken = vertex.isBroken();
      Descent descent = steepest(broken ? vertex.breach() : program.cost);
      if (descent.place < 0 && age <= (broken ? 0 : TRUSTED)) {
        return broken ? Answer.Kind.INFEASIBLE : Answer.Kind.OPTIMAL;
      } else if (descent.place < 0 || age >= OLDEST) {
        rebuild();
      } else if (walk.along(descent.place, descent.sign, descent.slope)) {
        age++;
        nanoseconds += 1000 + program.rows() * (3 + 0.25 * walk.moved()) + columns * columns;
      } else {
        rebuild();
        return broken ? Answer.Kind.STOPPED : Answer.Kind.UNBOUNDED;
      }
    }
    return Answer.Kind.STOPPED;
  }

  private void rebuild() {
    vertex.rebuild(give, version != program.version());
    version = program.version();
    age = 0;
    double columns = program.columns();
    nanoseconds += 3000 + program.rows() * (15 + columns) + 0.7 * columns * columns * columns;
  }

  private Descent steepest(double[] cost) {
    double[] slopes = basis.slopes(cost);
    double flat = 0;
    for (int j = 0; j < cost.length; j++) {
      flat = Math.max(flat, FLAT * Math.abs(cost[j]) / basis.unit(j));
    }
    Descent best = new Descent(-1, 0, 0);
    double steepest = flat * flat;
    for (int place = 0; place < slopes.length; place++) {
      double up = upwards(basis.member(place), slopes[place], slopes);
      double down = canFall(basis.member(place)) ? -slopes[place] : 0;
      double slope = Math.min(up, down);
      if (slope < 0 && slope * slope > steepest * basis.square(place)) {
        steepest = slope * slope / basis.square(place);
        best = new Descent(place, up < down ? 1 : -1, slope);
      }
    }
    return best;
  }

  /** The slope if a constraint rises: a hinge then adds to its sum, which has a price. */
  private double upwards(int constraint, double slope, double[] slopes) {
    int column = constraint - basis.pin(0);
    if (column >= 0) {
      return vertex.x[column] < program.upper[column] ? slope : 0;
    } else if (constraint >= program.rows() || !program.isHinge(constraint)) {
      return 0;
    }
    int sum = vertex.sumOf(constraint);
    double price = vertex.over[sum] ? 1 : basis.placeOf(sum) < 0 ? 0 : -slopes[basis.placeOf(sum)];
    return slope + program.weight[constraint] * price;
  }

  private boolean canFall(int constraint) {
    int column = constraint - basis.pin(0);
    return column < 0 || vertex.x[column] > program.lower[column];
  }
}
