package org.goalpost.analysis.points;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Alternatives;
import org.goalpost.core.problem.Distribution;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.text.Suggestions;
import org.goalpost.io.DecodedText;
import org.goalpost.io.FileNames;
import org.goalpost.io.result.ResultJson;
import org.goalpost.io.table.TableOptions;
import org.goalpost.io.table.TableReader;

/**
 * Reads points from a saved result, from lines of numbers, or from a table in CSV or XLSX.
 *
 * @param columns the objectives to take; all of them if empty
 * @param maximized objectives to maximise; others are minimised, unless a result says otherwise
 */
public record PointFile(List<String> columns, List<String> maximized, TableOptions options) {
  /** Everything is worked out from the file. */
  public static final PointFile PLAIN = new PointFile(List.of(), List.of(), TableOptions.DEFAULT);

  /**
   * The sets of a file. There are several if empty lines or comments part lines of numbers.
   *
   * @param warnings hears of each guess that could be wrong
   * @throws InputException if the file holds no points, or a faulty one
   */
  public List<PointSet> read(Path file, Consumer<Diagnostic> warnings) {
    return sets(file, warnings).stream().map(this::chosen).toList();
  }

  /** All points of a file as one set; see {@link #read}. */
  public PointSet readAsOne(Path file, Consumer<Diagnostic> warnings) {
    List<PointSet> sets = read(file, warnings);
    List<String> labels = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    for (PointSet set : sets) {
      labels.addAll(set.labels());
      Collections.addAll(rows, set.values());
    }
    return new PointSet(
        file.toString(), sets.get(0).objectives(), labels, rows.toArray(double[][]::new));
  }

  /** The alternatives of a choice as points, each distribution by its mean. */
  public PointSet of(Alternatives table, String name) {
    Map<String, Sense> senses = new LinkedHashMap<>();
    table.criteria().forEach(criterion -> senses.put(criterion.name(), criterion.sense()));
    double[][] rows =
        table.rows().stream()
            .map(row -> row.values().stream().mapToDouble(Distribution::mean).toArray())
            .toArray(double[][]::new);
    List<String> labels = table.rows().stream().map(Alternatives.Alternative::name).toList();
    return chosen(new PointSet(name, senses, labels, rows));
  }

  private List<PointSet> sets(Path file, Consumer<Diagnostic> warnings) {
    String name = file.toString();
    if (FileNames.isModel(file)) {
      throw new InputException(
          SourceLocation.of(name),
          "this is a model, which has no points until it is solved",
          "Solve it with --out DIR, and name DIR/result.json here.");
    }
    byte[] bytes = DecodedText.bytesOf(file);
    if (TableReader.isWorkbook(bytes)) {
      return PointTable.sets(
          name, options, (o, w) -> TableReader.read(file, o, w), columns, warnings);
    }
    DecodedText decoded = DecodedText.of(bytes, name);
    decoded.doubt().ifPresent(warnings);
    if (decoded.text().stripLeading().startsWith("{")) {
      return List.of(PointSet.of(ResultJson.parse(decoded.text(), name).result(), name));
    }
    PointText text = PointText.of(decoded.text());
    TableOptions known =
        text.decimalPoint() && options.decimal().isEmpty() ? options.withDecimal('.') : options;
    return PointTable.sets(
        name, known, (o, w) -> TableReader.parse(text.table(), name, o, w), columns, warnings);
  }

  private PointSet chosen(PointSet set) {
    Map<String, Sense> kept = new LinkedHashMap<>();
    for (String typed : columns.isEmpty() ? set.names() : columns) {
      String objective = find(typed, set);
      kept.put(objective, set.objectives().getOrDefault(objective, Sense.MINIMIZE));
    }
    maximized.forEach(typed -> kept.replace(find(typed, set), Sense.MAXIMIZE));
    return set.with(Collections.unmodifiableMap(kept));
  }

  private static String find(String typed, PointSet set) {
    if (set.objectives().containsKey(typed)) {
      return typed;
    }
    return set.names().stream()
        .filter(typed.strip()::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    SourceLocation.of(set.name()),
                    "there is no objective '" + typed + "'",
                    Suggestions.advice(typed, set.names())));
  }
}
