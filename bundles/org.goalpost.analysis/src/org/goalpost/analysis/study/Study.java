package org.goalpost.analysis.study;

import com.google.gson.GsonBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.Table;

/**
 * What an analysis of some points found, for people and for programs.
 *
 * @param sentences the answer first, then how to read it
 * @param fields numbers, texts, lists and maps, as JSON has them
 */
public record Study(
    List<String> sentences,
    Map<String, Table> tables,
    List<String> warnings,
    Map<String, Object> fields) {
  private static final int FORMAT = 1;

  /** The fields, between the format's number and the warnings. */
  public String json() {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("format", FORMAT);
    all.putAll(fields);
    all.put("warnings", warnings);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(all) + "\n";
  }
}
