package org.goalpost.language.source;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What one run changes in a model, leaving its file as it is.
 *
 * @param params formulas by the name of a param or of one entry: {@code price[chair]}
 * @param where further constraints, each a condition with or without {@code name:} before it
 */
public record Changes(Map<String, String> params, List<String> where) {
  public static final Changes NONE = new Changes(Map.of(), List.of());

  public Changes {
    params = Collections.unmodifiableMap(new LinkedHashMap<>(params));
    where = List.copyOf(where);
  }
}
