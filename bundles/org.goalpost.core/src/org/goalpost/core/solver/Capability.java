package org.goalpost.core.solver;

/** Something that a solver can do. Later releases may add more. */
public enum Capability {
  /** Takes columns that are not integer. */
  CONTINUOUS,
  /** Takes integer columns. */
  INTEGERS,
  /** Gives true duals for a program without integer columns. */
  DUALS,
  /** Makes use of {@link Program#start}. */
  WARM_START,
  /** Returns soon after {@link SolverMonitor#isStopped}. Any other is left behind on Stop. */
  INTERRUPT
}
