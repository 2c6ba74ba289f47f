package org.goalpost.io.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.FormattingStyle;
import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.result.Result;
import org.goalpost.core.text.Numbers;
import org.goalpost.io.AtomicFile;
import org.goalpost.io.DecodedText;

/** The stored form of a result, which is also what {@code --json} prints. */
public final class ResultJson {
  private static final Pattern PLACE = Pattern.compile(" at line (\\d+) column (\\d+)");

  private ResultJson() {}

  /** Writes a result of unknown origin, and flushes. */
  public static void write(Result result, Writer out) throws IOException {
    write(SavedResult.of(result), out);
  }

  /** Writes a result, and flushes. */
  public static void write(SavedResult saved, Writer out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setFormattingStyle(FormattingStyle.PRETTY);
    json.beginObject();
    new ResultEncoder(json).fields(saved.result());
    if (!(saved.modelFile() + saved.fingerprint() + saved.command()).isEmpty()) {
      json.name("origin").beginObject();
      json.name("model").value(saved.modelFile());
      json.name("fingerprint").value(saved.fingerprint());
      json.name("command").value(saved.command());
      json.endObject();
    }
    json.endObject();
    out.write('\n');
    out.flush();
  }

  /**
   * Writes a file, whole or not at all.
   *
   * @throws InputException if it cannot be written
   */
  public static void save(SavedResult saved, Path file) {
    AtomicFile.write(
        file, out -> write(saved, new BufferedWriter(new OutputStreamWriter(out, UTF_8))));
  }

  /**
   * Reads a file. Fields that this release does not know are ignored.
   *
   * @throws InputException if it is not a result, or one of a later format
   */
  public static SavedResult read(Path file) {
    return parse(DecodedText.read(file).text(), file.toString());
  }

  /** Reads the text of a file; see {@link #read}. */
  public static SavedResult parse(String text, String file) {
    try {
      Fields fields = Fields.parse(new StringReader(text));
      double format = fields.number("format");
      if (format != ResultEncoder.FORMAT) {
        throw new InputException(
            SourceLocation.of(file),
            "this result is in format %s, and this Goalpost reads format %d"
                .formatted(Numbers.exact(format), ResultEncoder.FORMAT),
            "Open it in a later Goalpost, or solve the model again.");
      }
      Fields origin = fields.object("origin");
      return new SavedResult(
          ResultDecoder.result(fields),
          origin.text("model", ""),
          origin.text("fingerprint", ""),
          origin.text("command", ""));
    } catch (JsonParseException e) {
      throw refusal(String.valueOf(e.getMessage()), file);
    }
  }

  private static InputException refusal(String message, String file) {
    String advice = "Solve the model again to get a new one.";
    Matcher place = PLACE.matcher(message);
    if (!place.find()) {
      return new InputException(
          SourceLocation.of(file), "this is not a Goalpost result: " + message, advice);
    }
    return new InputException(
        new SourceLocation(
            file, Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2))),
        "this is not a Goalpost result: its JSON is broken or cut short here",
        advice);
  }
}
