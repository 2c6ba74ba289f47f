package org.goalpost.language.source;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.io.run.Sampling;

/**
 * What one run changes in a model, leaving its file as it is.
 *
 * @param params formulas by the name of a param, of one entry such as {@code price[chair]}, or of
 *     one of the {@link Sampling#SETTINGS}
 * @param where further constraints, each a condition with or without {@code name:} before it
 */
public record Changes(Map<String, String> params, List<String> where, Outlook outlook) {
  public static final Changes NONE = new Changes(Map.of(), List.of());

  public Changes {
    params = Collections.unmodifiableMap(new LinkedHashMap<>(params));
    where = List.copyOf(where);
  }

  /** For the scenarios that the model states, with seed 0 if they are a sample. */
  public Changes(Map<String, String> params, List<String> where) {
    this(params, where, new Outlook.Stated(0));
  }

  /** The same for other scenarios. */
  public Changes with(Outlook other) {
    return new Changes(params, where, other);
  }
}
