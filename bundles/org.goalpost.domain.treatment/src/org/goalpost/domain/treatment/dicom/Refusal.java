package org.goalpost.domain.treatment.dicom;

/** Why a file cannot be used. It never quotes the file's text, which could name a patient. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final String advice;

  Refusal(String cause, String advice) {
    super(cause);
    this.advice = advice;
  }

  static Refusal damaged(String cause) {
    return new Refusal(cause, "Export it from the planning system again.");
  }
}
