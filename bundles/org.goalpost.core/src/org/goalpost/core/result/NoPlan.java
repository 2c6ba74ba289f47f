package org.goalpost.core.result;

import org.goalpost.core.method.Status;

/** A preparatory solve, such as a pay-off table, found nothing. The method ends the same way. */
public final class NoPlan extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Status status;

  /** Gives the reason. */
  public NoPlan(Status status) {
    super(status.name(), null, false, false);
    this.status = status;
  }

  /** Why there is none. */
  public Status status() {
    return status;
  }
}
