package org.goalpost.method.goal;

import org.goalpost.core.method.Status;

/** A preparatory solve, such as a pay-off table, found nothing. The method ends the same way. */
final class NoPlan extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Status status;

  NoPlan(Status status) {
    super(status.name(), null, false, false);
    this.status = status;
  }

  Status status() {
    return status;
  }
}
