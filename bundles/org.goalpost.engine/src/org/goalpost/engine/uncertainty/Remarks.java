package org.goalpost.engine.uncertainty;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.Table;
import org.goalpost.core.result.Result;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.text.Numbers;

/** What a study has to add to a result. */
final class Remarks {
  private final RunListener listener;
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  Remarks(RunListener listener) {
    this.listener = listener;
  }

  void progress(String activity, int done, int all) {
    listener.activity(activity + ": " + Numbers.readable(done) + " of " + Numbers.readable(all));
  }

  void progress(String activity) {
    listener.activity(activity);
  }

  /** A table without rows is left out, and so is a column that is empty in every row. */
  void table(String name, List<String> columns, List<List<Object>> rows) {
    List<Integer> kept = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      int column = c;
      if (rows.stream().anyMatch(row -> !row.get(column).equals(""))) {
        kept.add(column);
      }
    }
    if (!kept.isEmpty()) {
      tables.put(
          name,
          new Table(
              kept.stream().map(columns::get).toList(),
              rows.stream().map(row -> kept.stream().map(row::get).toList()).toList()));
    }
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  void warn(String sentence) {
    warnings.add(sentence);
    listener.warning(sentence);
  }

  /** Says that something is missing because the run ended first. */
  void cutShort(String missing, StochasticModel model) {
    warn(
        missing
            + (model.settings().stop().getAsBoolean()
                ? ": the run was stopped."
                : model.isSpent() || Double.isFinite(model.deadline())
                    ? ": the time ran out."
                    : ": in some scenarios the model is unbounded."));
  }

  Result addTo(Result result) {
    return result.plusTables(tables).plusNotes(notes).plusWarnings(warnings);
  }
}
