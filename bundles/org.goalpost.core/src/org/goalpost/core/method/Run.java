package org.goalpost.core.method;

import java.util.function.Supplier;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Problem;

/** All that a method has while it works. Safe for several threads. Only Goalpost implements it. */
public interface Run {
  /** What to solve, with its objectives in the order that the user asked for. */
  Problem problem();

  /** The user's value for one of the method's options, or its default. */
  <T> T option(Option<T> option);

  /** Optimises over {@link #problem} with the run's solver, time limit and Stop. */
  Optimizer optimizer();

  /**
   * Optimises over another problem, usually this one with more variables or fewer constraints.
   *
   * @throws InputException if the solver that the user named cannot take it
   */
  Optimizer optimizer(Problem derived);

  /**
   * Shares what is left of the time limit among the next so many solves of {@link #optimizer()}, so
   * that a hard one cannot starve the rest. They must come one after another.
   */
  default void shareTime(int solves) {}

  /** How many threads the method may keep busy. */
  int threads();

  /** For any random choice. */
  long seed();

  /** Whether the user has asked to stop, or the time is up. */
  boolean isStopped();

  /** Says what the method is doing now: {@code priority 2 of 3}. */
  void progress(String activity);

  /** Tells the user something that may change how they read the result. */
  void warn(String warning);

  /**
   * Shows a finished solution at once, so that it outlives a crash. Return it in the {@link
   * Findings} too, unless a later one replaces it.
   */
  void publish(Candidate candidate);

  /** Offers the state of a population. It is worked out at once if someone watches, else never. */
  default void show(Supplier<Generation> generation) {}
}
