package org.goalpost.core.decomposition;

/** Whether a model with scenarios is solved scenario by scenario. */
public enum Decomposition {
  /** Where it can be, and is the faster way. */
  AUTO,
  /** Always; a model that cannot be is refused. */
  BENDERS,
  /** Never. */
  OFF
}
