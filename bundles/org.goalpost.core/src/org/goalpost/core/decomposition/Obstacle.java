package org.goalpost.core.decomposition;

/** Why a subproblem cannot be solved scenario by scenario. The message completes "because ...". */
final class Obstacle extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Obstacle(String reason) {
    super(reason, null, false, false);
  }
}
