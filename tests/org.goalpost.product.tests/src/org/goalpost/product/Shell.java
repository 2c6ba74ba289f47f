package org.goalpost.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.goalpost.testing.Repository;

/** Runs programs as a user would, from a folder and with some variables set. */
record Shell(Path folder, Map<String, String> variables) {
  /** The launcher of the installation under test. */
  static final Path GOALPOST = Path.of(System.getProperty("goalpost.launcher"));

  /** A model whose best profit is 60, with 20 chairs. */
  static final Path SMALL_MODEL = Repository.root().resolve("releng/product/warm-up.goal");

  /** How a program ended. */
  record Ended(int status, String out, String err) {
    Ended expect(int expected) {
      assertEquals(expected, status, this::toString);
      return this;
    }

    Ended saying(String... parts) {
      for (String part : parts) {
        assertTrue((out + err).contains(part), () -> "no '" + part + "' in " + this);
      }
      return this;
    }

    JsonObject json() {
      return JsonParser.parseString(expect(0).out).getAsJsonObject();
    }

    double objective(int solution, String name) {
      JsonObject chosen = json().getAsJsonArray("solutions").get(solution).getAsJsonObject();
      return chosen.getAsJsonObject("objectives").get(name).getAsDouble();
    }
  }

  static Shell in(Path folder) {
    return new Shell(folder, Map.of());
  }

  Shell with(String name, Object value) {
    Map<String, String> more = new HashMap<>(variables);
    more.put(name, value.toString());
    return new Shell(folder, more);
  }

  Ended run(Object... command) {
    try {
      Path out = Files.createTempFile(folder, "out", ".txt");
      Path err = Files.createTempFile(folder, "err", ".txt");
      ProcessBuilder builder = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList());
      builder.environment().remove("GOALPOST_DROPINS");
      builder.environment().putAll(variables);
      builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
      Process process = builder.start();
      try {
        process.getOutputStream().close();
        assertTrue(process.waitFor(30, TimeUnit.MINUTES), "it hangs");
        return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** Copies the installation under test, without what it has cached, and returns its launcher. */
  Path copyOfInstallation(String name) throws IOException {
    Path home = GOALPOST.getParent();
    Path copy = folder.resolve(name);
    run("cp", "-R", home, copy).expect(0);
    run("rm", "-rf", copy.resolve("configuration/command")).expect(0);
    run("rm", "-rf", copy.resolve("configuration/org.eclipse.osgi")).expect(0);
    Files.deleteIfExists(copy.resolve("configuration/command.jsa"));
    return copy.resolve("goalpost");
  }
}
