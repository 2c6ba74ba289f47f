package org.goalpost.method.interactive.session;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.goalpost.core.interactive.Bar;
import org.goalpost.core.interactive.Field;
import org.goalpost.core.interactive.Question;
import org.goalpost.core.problem.Sense;
import org.goalpost.io.result.Fields;
import org.goalpost.io.result.ResultDecoder;
import org.goalpost.io.result.ResultEncoder;

/** Carries a snapshot from the process that solves to the workbench. It is not a stored format. */
public final class SnapshotJson {
  private final StringWriter text = new StringWriter();
  private final JsonWriter json = new JsonWriter(text);
  private final ResultEncoder encoder = new ResultEncoder(json);

  private SnapshotJson() {}

  /** One line of JSON. */
  public static String write(Snapshot snapshot) {
    try {
      return new SnapshotJson().snapshot(snapshot);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads what {@link #write} wrote. */
  public static Snapshot read(String json) {
    Fields fields = Fields.parse(new StringReader(json));
    return new Snapshot(
        ResultDecoder.result(fields),
        fields.objects("bars").stream().map(SnapshotJson::bar).toList(),
        fields.objects("questions").stream().map(SnapshotJson::question).toList(),
        new History(
            fields.objects("steps").stream().map(SnapshotJson::step).toList(),
            (int) fields.number("at"),
            (int) fields.number("accepted")),
        fields.text("file"),
        fields.text("refusal"));
  }

  private String snapshot(Snapshot snapshot) throws IOException {
    json.beginObject();
    encoder.fields(snapshot.result());
    json.name("file").value(snapshot.file()).name("refusal").value(snapshot.refusal());
    json.name("at").value(snapshot.history().at());
    json.name("accepted").value(snapshot.history().accepted());
    json.name("bars").beginArray();
    for (Bar bar : snapshot.bars()) {
      add(bar);
    }
    json.endArray().name("questions").beginArray();
    for (Question question : snapshot.questions()) {
      add(question);
    }
    json.endArray().name("steps").beginArray();
    for (Step step : snapshot.history().steps()) {
      add(step);
    }
    json.endArray().endObject();
    return text.toString();
  }

  private void add(Bar bar) throws IOException {
    json.beginObject().name("name").value(bar.name()).name("sense").value(bar.sense().name());
    encoder.number("ideal", bar.ideal());
    encoder.number("nadir", bar.nadir());
    encoder.number("value", bar.value());
    if (bar.limit().isPresent()) {
      encoder.number("limit", bar.limit().getAsDouble());
    }
    json.endObject();
  }

  private static Bar bar(Fields bar) {
    return new Bar(
        bar.text("name"),
        bar.constant("sense", Sense.class),
        bar.number("ideal"),
        bar.number("nadir"),
        bar.number("value"),
        bar.optionalNumber("limit"));
  }

  private void add(Question question) throws IOException {
    json.beginObject().name("verb").value(question.verb()).name("help").value(question.help());
    json.name("example").value(question.example()).name("fields").beginArray();
    for (Field field : question.fields()) {
      json.beginObject().name("name").value(field.name()).name("kind").value(field.kind().name());
      json.name("preset").value(field.preset());
      encoder.texts("choices", field.choices());
      json.endObject();
    }
    json.endArray().endObject();
  }

  private static Question question(Fields question) {
    return new Question(
        question.text("verb"),
        question.text("help"),
        question.objects("fields").stream().map(SnapshotJson::field).toList(),
        question.text("example"));
  }

  private static Field field(Fields field) {
    return new Field(
        field.text("name"),
        field.constant("kind", Field.Kind.class),
        field.text("preset"),
        field.texts("choices"));
  }

  private void add(Step step) throws IOException {
    json.beginObject().name("number").value(step.number()).name("parent").value(step.parent());
    json.name("reply").value(step.reply());
    encoder.texts("notes", step.notes());
    json.name("objectives").beginObject();
    for (var objective : step.objectives().entrySet()) {
      encoder.number(objective.getKey(), objective.getValue());
    }
    json.endObject().endObject();
  }

  private static Step step(Fields step) {
    return new Step(
        (int) step.number("number"),
        (int) step.number("parent"),
        step.text("reply"),
        step.map("objectives", Fields::number),
        step.texts("notes"),
        0);
  }
}
