package org.goalpost.core.interactive;

import java.util.List;

/**
 * Something that the user may say at a {@link Stage}.
 *
 * @param verb one word in lower case, which starts the reply. Goalpost keeps {@code accept}, {@code
 *     back}, {@code go}, {@code help}, {@code history}, {@code note}, {@code quit}, {@code show}
 *     and {@code stop} for itself.
 * @param help a sentence or two on what it does
 * @param example a whole reply; may be empty
 */
public record Question(String verb, String help, List<Field> fields, String example) {
  /** Copies the fields. */
  public Question {
    fields = List.copyOf(fields);
  }
}
