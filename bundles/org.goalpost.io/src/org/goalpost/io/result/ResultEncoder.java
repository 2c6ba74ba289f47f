package org.goalpost.io.result;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.Table;
import org.goalpost.core.result.ConflictMember;
import org.goalpost.core.result.GoalOutcome;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.text.Numbers;

/** Writes results and their parts into an open JSON object, as docs/results.md describes them. */
public final class ResultEncoder {
  /** Raised only when a field changes its meaning, not when one is added. */
  static final int FORMAT = 1;

  private final JsonWriter json;

  /** Writes to a stream of JSON, in its style. */
  public ResultEncoder(JsonWriter json) {
    this.json = json;
  }

  /** The fields of a result. */
  public void fields(Result result) throws IOException {
    json.name("format").value(FORMAT);
    json.name("model").value(result.model());
    json.name("method").value(result.method());
    json.name("solver").value(result.solver());
    number("seconds", result.seconds());
    json.name("status").value(word(result.status()));
    if (result.complete().isPresent()) {
      json.name("complete").value(result.complete().get());
    }
    json.name("senses").beginObject();
    for (var objective : result.objectives().entrySet()) {
      json.name(objective.getKey()).value(word(objective.getValue()));
    }
    json.endObject().name("solutions").beginArray();
    for (Solution solution : result.solutions()) {
      json.beginObject();
      fields(solution);
      json.endObject();
    }
    json.endArray();
    tables(result.tables());
    texts("conflict", result.conflict().stream().map(ConflictMember::name).toList());
    json.name("conflictLocations").beginArray();
    for (ConflictMember member : result.conflict()) {
      json.beginObject();
      location(member.location());
      json.endObject();
    }
    json.endArray();
    texts("notes", result.notes());
    texts("warnings", result.warnings());
  }

  /** The fields of a solution. */
  public void fields(Solution solution) throws IOException {
    json.name("label").value(solution.label());
    json.name("proved").value(solution.proved());
    if (solution.gap().isPresent()) {
      number("gap", solution.gap().getAsDouble());
    }
    numbers("objectives", solution.objectives());
    json.name("achievement");
    row(solution.achievement());
    json.name("goals").beginArray();
    for (GoalOutcome goal : solution.goals()) {
      goal(goal);
    }
    json.endArray();
    texts("summary", solution.summary());
    numbers("variables", solution.variables());
    tables(solution.tables());
  }

  /** A field with errors and warnings, each with its place, cause and advice. */
  public void diagnostics(String name, List<Diagnostic> diagnostics) throws IOException {
    json.name(name).beginArray();
    for (Diagnostic diagnostic : diagnostics) {
      json.beginObject().name("severity").value(word(diagnostic.severity()));
      location(diagnostic.location());
      json.name("cause").value(diagnostic.cause()).name("advice").value(diagnostic.advice());
      json.endObject();
    }
    json.endArray();
  }

  /** A field with a number; one that JSON cannot hold becomes a string. */
  public void number(String name, double value) throws IOException {
    json.name(name);
    cell(value);
  }

  /** A field with an array of strings. */
  public void texts(String name, List<String> texts) throws IOException {
    json.name(name).beginArray();
    for (String text : texts) {
      json.value(text);
    }
    json.endArray();
  }

  /** A field with an object of strings. */
  public void texts(String name, Map<String, String> texts) throws IOException {
    json.name(name).beginObject();
    for (var entry : texts.entrySet()) {
      json.name(entry.getKey()).value(entry.getValue());
    }
    json.endObject();
  }

  private void numbers(String name, Map<String, Double> numbers) throws IOException {
    json.name(name).beginObject();
    for (var entry : numbers.entrySet()) {
      number(entry.getKey(), entry.getValue());
    }
    json.endObject();
  }

  private void goal(GoalOutcome goal) throws IOException {
    json.beginObject();
    json.name("name").value(goal.name());
    json.name("priority").value(goal.priority());
    json.name("relation").value(goal.relation());
    number("target", goal.target());
    number("value", goal.value());
    number("deviation", goal.deviation());
    if (goal.membership().isPresent()) {
      number("membership", goal.membership().getAsDouble());
    }
    json.endObject();
  }

  private void tables(Map<String, Table> tables) throws IOException {
    json.name("tables").beginObject();
    for (var table : tables.entrySet()) {
      json.name(table.getKey()).beginObject().name("columns");
      row(table.getValue().columns());
      json.name("rows").beginArray();
      for (List<Object> row : table.getValue().rows()) {
        row(row);
      }
      json.endArray().endObject();
    }
    json.endObject();
  }

  /** An array on one line. */
  private void row(List<?> cells) throws IOException {
    FormattingStyle style = json.getFormattingStyle();
    json.beginArray();
    json.setFormattingStyle(
        FormattingStyle.COMPACT.withSpaceAfterSeparators(style.usesSpaceAfterSeparators()));
    for (Object cell : cells) {
      cell(cell);
    }
    json.endArray();
    json.setFormattingStyle(style);
  }

  private void cell(Object cell) throws IOException {
    if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
      json.jsonValue(Numbers.exact(number.doubleValue()));
    } else {
      json.value(cell.toString());
    }
  }

  private void location(SourceLocation location) throws IOException {
    json.name("file").value(location.file());
    json.name("line").value(location.line());
    json.name("column").value(location.column());
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
