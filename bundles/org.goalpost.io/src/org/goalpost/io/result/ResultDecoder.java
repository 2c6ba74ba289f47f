package org.goalpost.io.result;

import com.google.gson.JsonParseException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.Table;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.result.ConflictMember;
import org.goalpost.core.result.GoalOutcome;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;

/** Reads what {@link ResultEncoder} writes. Throws {@link JsonParseException} at anything else. */
public final class ResultDecoder {
  private ResultDecoder() {}

  /** A whole result. */
  public static Result result(Fields fields) {
    Map<String, Sense> senses =
        fields.map("senses", (inner, name) -> inner.constant(name, Sense.class));
    List<Solution> solutions =
        fields.objects("solutions").stream().map(ResultDecoder::solution).toList();
    if (!solutions.stream().allMatch(s -> s.objectives().keySet().containsAll(senses.keySet()))) {
      throw new JsonParseException("a solution lacks one of the objectives");
    }
    return new Result(
        fields.text("model"),
        fields.text("method"),
        fields.text("solver", ""),
        fields.number("seconds"),
        fields.constant("status", Status.class),
        fields.flag("complete"),
        senses,
        solutions,
        tables(fields),
        conflict(fields),
        fields.texts("notes"),
        fields.texts("warnings"));
  }

  /** One solution. */
  public static Solution solution(Fields fields) {
    return new Solution(
        fields.text("label", ""),
        fields.flag("proved").orElse(false),
        fields.optionalNumber("gap"),
        fields.map("objectives", Fields::number),
        fields.numbers("achievement"),
        fields.objects("goals").stream().map(ResultDecoder::goal).toList(),
        fields.map("variables", Fields::number),
        fields.map("summary", Fields::text),
        tables(fields));
  }

  /** A place in a file. */
  public static SourceLocation location(Fields fields) {
    return new SourceLocation(
        fields.text("file"), (int) fields.number("line"), (int) fields.number("column"));
  }

  private static GoalOutcome goal(Fields fields) {
    return new GoalOutcome(
        fields.text("name"),
        (int) fields.number("priority"),
        fields.text("relation"),
        fields.number("target"),
        fields.number("value"),
        fields.number("deviation"),
        fields.optionalNumber("membership"));
  }

  private static List<ConflictMember> conflict(Fields fields) {
    List<String> names = fields.texts("conflict");
    List<Fields> places = fields.objects("conflictLocations");
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                new ConflictMember(
                    names.get(i),
                    i < places.size() ? location(places.get(i)) : SourceLocation.NONE))
        .toList();
  }

  private static Map<String, Table> tables(Fields fields) {
    return fields.map("tables", (tables, name) -> table(tables.object(name), name));
  }

  private static Table table(Fields fields, String name) {
    List<String> columns = fields.texts("columns");
    List<List<Object>> rows = fields.rows("rows");
    if (rows.stream().anyMatch(row -> row.size() != columns.size())) {
      throw new JsonParseException("a row of table '" + name + "' does not fit its columns");
    }
    return new Table(columns, rows);
  }
}
