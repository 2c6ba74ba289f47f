package org.goalpost.method.evolution.encoding;

import org.goalpost.core.method.Status;

/** The solver has shown, before the search, that there is nothing to find; or time ran out. */
public final class NoPlan extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Status status;

  NoPlan(Status status) {
    super(status.name(), null, false, false);
    this.status = status;
  }

  /** Why. */
  public Status status() {
    return status;
  }
}
