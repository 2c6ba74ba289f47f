package org.goalpost.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;

/** One call of the command, and all that it printed. */
record Call(int status, String out, String err) {
  /** Runs the command in this process, in a window of 100 columns. */
  static Call of(Object... arguments) {
    return inWindow(100, arguments);
  }

  static Call inWindow(int columns, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false, columns);
    int status =
        Goalpost.run(terminal, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Call(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Solves with {@code --json}; the flags have spaces between them, and none within. */
  static Call solve(Object model, String flags) {
    Stream<String> words = Stream.of(flags.split(" +")).filter(word -> !word.isEmpty());
    return of(Stream.concat(Stream.of("solve", model, "--json"), words).toArray());
  }

  Call exits(int expected) {
    assertEquals(expected, status, this::toString);
    assertFalse(err.contains("\tat "), err);
    return this;
  }

  /** Bad input: status 2, no results, and these words among the errors. */
  void isRefusedWith(String... parts) {
    exits(2);
    assertEquals("", out);
    for (String part : parts) {
      assertTrue(err.contains(part), () -> "'" + part + "' is not in: " + err);
    }
  }

  /** Standard output, which must be one JSON object and nothing else. */
  JsonObject json() {
    assertFalse(out.isEmpty(), err);
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(out, JsonObject.class);
  }

  String text(String field) {
    return json().get(field).getAsString();
  }

  List<String> texts(String field) {
    return json().getAsJsonArray(field).asList().stream().map(JsonElement::getAsString).toList();
  }

  List<JsonObject> solutions() {
    return json().getAsJsonArray("solutions").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  /** Each solution's value of one objective. */
  List<Double> objective(String name) {
    return solutions().stream()
        .map(s -> s.getAsJsonObject("objectives").get(name).getAsDouble())
        .toList();
  }

  /** The first solution's variables, with 0 for those left out. */
  double[] variables(String... names) {
    JsonObject values = solutions().get(0).getAsJsonObject("variables");
    return Stream.of(names)
        .mapToDouble(n -> values.has(n) ? values.get(n).getAsDouble() : 0)
        .toArray();
  }

  /** The first solution's achievement. */
  double[] achievement() {
    return solutions().get(0).getAsJsonArray("achievement").asList().stream()
        .mapToDouble(JsonElement::getAsDouble)
        .toArray();
  }
}
