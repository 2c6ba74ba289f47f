package org.goalpost.core.optimizer;

import java.util.Set;
import org.goalpost.core.solver.Answer;
import org.goalpost.core.solver.Capability;
import org.goalpost.core.solver.Figures;
import org.goalpost.core.solver.Program;
import org.goalpost.core.solver.Session;
import org.goalpost.core.solver.Solver;

/** One solver, with a run's limits and Stop. Safe for several threads. */
public interface Backend {
  /** How messages name it. */
  String name();

  /** What it can do. */
  Set<Capability> capabilities();

  /** Solves a program in the time that is left. */
  Answer solve(Program program, Progress progress);

  /** Solves a program, and gives up sooner than the run's own limits demand. */
  Answer solve(Program program, Progress progress, Effort effort);

  /** When one solve is to end without a proof. */
  record Effort(double seconds, boolean firstSolution, int nodes) {
    /** Only at the run's limits. */
    public static final Effort FULL = within(Double.POSITIVE_INFINITY);

    /** As soon as the solver reports a solution. */
    public static final Effort FIRST_SOLUTION = new Effort(Double.POSITIVE_INFINITY, true);

    /** With no limit on nodes. */
    public Effort(double seconds, boolean firstSolution) {
      this(seconds, firstSolution, Integer.MAX_VALUE);
    }

    /** After so many nodes of a search, which comes at the same place on every run. */
    public static Effort ofNodes(int nodes) {
      return new Effort(Double.POSITIVE_INFINITY, false, nodes);
    }

    /** After this time. */
    public static Effort within(double seconds) {
      return new Effort(seconds, false);
    }
  }

  /** Whether the user has asked to stop, or the time is up. */
  boolean isSpent();

  /** Whether it may end without a proof while there is still time. */
  default boolean leavesGaps() {
    return gap() > 0;
  }

  /** The share of its value within which a solve need not prove its optimum; usually 0. */
  default double gap() {
    return 0;
  }

  /** The same with another {@link #gap}, if it can make use of one. */
  default Backend withGap(double share) {
    return this;
  }

  /** See {@link Solver#open}. */
  default Series open(Program shape) {
    return figures -> solve(figures.in(shape), Progress.NONE);
  }

  /** A {@link Session} within a run's limits. */
  @FunctionalInterface
  interface Series extends AutoCloseable {
    /** Solves the program that has these figures. */
    Answer solve(Figures figures);

    @Override
    default void close() {}
  }

  /** This one if it gives true duals, or else the best that does. */
  Backend withDuals();

  /** Hears the best value and the proved bound. */
  @FunctionalInterface
  interface Progress {
    /** Hears nothing. */
    Progress NONE = (best, bound) -> {};

    /** Either may be infinite. */
    void report(double best, double bound);
  }
}
