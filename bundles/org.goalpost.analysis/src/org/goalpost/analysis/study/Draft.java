package org.goalpost.analysis.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.Table;

/** A {@link Study} while it is being written. */
final class Draft {
  final List<String> sentences = new ArrayList<>();
  final Map<String, Table> tables = new LinkedHashMap<>();
  final List<String> warnings = new ArrayList<>();
  final Map<String, Object> fields = new LinkedHashMap<>();

  Study done() {
    return new Study(sentences, tables, warnings, fields);
  }
}
