package org.goalpost.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** GLPK's own command, as a second opinion. */
public final class Glpsol {
  private Glpsol() {}

  /** What it prints, once it has ended well. Where it is absent, the calling test is skipped. */
  public static String run(Object... arguments) throws IOException, InterruptedException {
    Stream<String> command =
        Stream.concat(Stream.of("glpsol"), Stream.of(arguments).map(String::valueOf));
    Process process;
    try {
      process = new ProcessBuilder(command.toList()).redirectErrorStream(true).start();
    } catch (IOException absent) {
      return abort("glpsol is not installed");
    }
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), log);
    return log;
  }
}
