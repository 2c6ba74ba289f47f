package org.goalpost.io.run;

import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Generation;
import org.goalpost.io.result.Fields;
import org.goalpost.io.result.ResultDecoder;
import org.goalpost.io.result.ResultEncoder;

/** A message as one JSON object, whose {@code type} is the name of its record in lower case. */
final class MessageJson {
  private static final int LONGEST_LOG = 2000;

  private MessageJson() {}

  static void write(Message message, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    ResultEncoder encoder = new ResultEncoder(json);
    json.beginObject();
    json.name("type").value(message.getClass().getSimpleName().toLowerCase(Locale.ROOT));
    if (message instanceof Message.Solve solve) {
      write(solve.request(), json, encoder);
    } else if (message instanceof Message.Explore explore) {
      write(explore.request(), json, encoder);
      json.name("session").value(explore.session().toString());
    } else if (message instanceof Message.Say say) {
      json.name("text").value(say.text());
    } else if (message instanceof Message.Snapshot snapshot) {
      json.name("text").value(snapshot.json());
    } else if (message instanceof Message.Started started) {
      encoder.fields(started.outline());
    } else if (message instanceof Message.Finished finished) {
      encoder.fields(finished.result());
    } else if (message instanceof Message.Found found) {
      encoder.fields(found.solution());
    } else if (message instanceof Message.Activity activity) {
      json.name("text").value(activity.text());
    } else if (message instanceof Message.Log log) {
      json.name("text").value(log.text());
    } else if (message instanceof Message.Warning warning) {
      json.name("text").value(warning.text());
    } else if (message instanceof Message.Bounds bounds) {
      encoder.number("best", bounds.best());
      encoder.number("bound", bounds.bound());
    } else if (message instanceof Message.Evolved evolved) {
      write(evolved.generation(), json, encoder);
    } else if (message instanceof Message.Failed failed) {
      json.name("exitStatus").value(failed.exitStatus());
      encoder.diagnostics("errors", failed.diagnostics());
    }
    json.endObject();
  }

  static Message read(String line) {
    try {
      Fields fields = Fields.parse(new StringReader(line));
      return switch (fields.text("type")) {
        case "solve" -> new Message.Solve(request(fields));
        case "explore" -> new Message.Explore(request(fields), Path.of(fields.text("session")));
        case "say" -> new Message.Say(fields.text("text"));
        case "snapshot" -> new Message.Snapshot(fields.text("text"));
        case "stop" -> new Message.Stop();
        case "ready" -> new Message.Ready();
        case "holding" -> new Message.Holding();
        case "started" -> new Message.Started(ResultDecoder.result(fields));
        case "finished" -> new Message.Finished(ResultDecoder.result(fields));
        case "found" -> new Message.Found(ResultDecoder.solution(fields));
        case "activity" -> new Message.Activity(fields.text("text"));
        case "log" -> new Message.Log(fields.text("text"));
        case "warning" -> new Message.Warning(fields.text("text"));
        case "bounds" -> new Message.Bounds(fields.number("best"), fields.number("bound"));
        case "evolved" -> new Message.Evolved(generation(fields));
        case "failed" ->
            new Message.Failed(
                (int) fields.number("exitStatus"),
                fields.objects("errors").stream().map(MessageJson::diagnostic).toList());
        default -> throw new JsonParseException("no such message");
      };
    } catch (JsonParseException | InputException | IllegalArgumentException e) {
      return new Message.Log(line.substring(0, Math.min(line.length(), LONGEST_LOG)));
    }
  }

  private static void write(Request request, JsonWriter json, ResultEncoder encoder)
      throws IOException {
    json.name("model").value(request.model().toString());
    json.name("method").value(request.method());
    json.name("solver").value(request.solver());
    encoder.texts("settings", request.settings());
    encoder.texts("where", request.where());
    json.name("sweep").value(request.sweep().map(Sweep::toString).orElse(""));
    encoder.number("timeLimit", request.timeLimit());
    // As text, since a double cannot hold every long.
    json.name("seed").value(Long.toString(request.seed()));
    json.name("threads").value(request.threads());
    json.name("out").value(request.out().map(Path::toString).orElse(""));
  }

  private static void write(Generation generation, JsonWriter json, ResultEncoder encoder)
      throws IOException {
    json.name("number").value(generation.number());
    json.name("last").value(generation.last());
    encoder.texts("criteria", generation.criteria());
    encoder.number("hypervolume", generation.hypervolume());
    json.name("estimated").value(generation.estimated());
    json.name("front").beginArray();
    for (List<Double> point : generation.front()) {
      json.beginObject().name("values").beginArray();
      for (double value : point) {
        json.value(value);
      }
      json.endArray().endObject();
    }
    json.endArray();
  }

  private static Generation generation(Fields fields) {
    return new Generation(
        (int) fields.number("number"),
        (int) fields.number("last"),
        fields.texts("criteria"),
        fields.objects("front").stream().map(point -> point.numbers("values")).toList(),
        fields.optionalNumber("hypervolume").orElse(Double.NaN),
        fields.flag("estimated").orElse(true));
  }

  private static Request request(Fields fields) {
    return new Request(
        Path.of(fields.text("model")),
        fields.text("method", ""),
        fields.text("solver", ""),
        fields.map("settings", Fields::text),
        fields.texts("where"),
        Optional.of(fields.text("sweep", "")).filter(text -> !text.isEmpty()).map(Sweep::parse),
        fields.optionalNumber("timeLimit").orElse(Double.POSITIVE_INFINITY),
        Long.parseLong(fields.text("seed", "0")),
        (int) fields.optionalNumber("threads").orElse(0),
        Optional.of(fields.text("out", "")).filter(text -> !text.isEmpty()).map(Path::of));
  }

  private static Diagnostic diagnostic(Fields fields) {
    return new Diagnostic(
        fields.constant("severity", Diagnostic.Severity.class),
        ResultDecoder.location(fields),
        fields.text("cause"),
        fields.text("advice"));
  }
}
