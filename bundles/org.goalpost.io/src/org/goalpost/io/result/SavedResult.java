package org.goalpost.io.result;

import org.goalpost.core.result.Result;

/**
 * A result, with where it came from. Any of the texts may be empty.
 *
 * @param modelFile the file that was solved
 * @param fingerprint a digest of the model and its data at the time, to tell if they have changed
 * @param command the command that repeats the run
 */
public record SavedResult(Result result, String modelFile, String fingerprint, String command) {
  /** A result of unknown origin. */
  public static SavedResult of(Result result) {
    return new SavedResult(result, "", "", "");
  }
}
