package org.goalpost.method.interactive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.goalpost.cli.Goalpost;
import org.goalpost.cli.Terminal;
import org.goalpost.core.method.Status;
import org.goalpost.core.result.Result;
import org.goalpost.io.result.ResultJson;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The dialogue in a terminal. */
class ExploreCommandTest {
  private record Call(int status, String out, String errors) {
    Result result() {
      return ResultJson.parse(out, "standard output").result();
    }

    Map<String, Double> proposal() {
      return result().solutions().get(0).objectives();
    }
  }

  @TempDir Path folder;
  private Path knapsack;

  @BeforeEach
  void copyTheModel() throws IOException {
    knapsack = Files.copy(Repository.example("knapsack.goal"), folder.resolve("knapsack.goal"));
  }

  @Test
  void theWineSessionEndsOnThePublishedPlan() throws IOException {
    Path session = Repository.example("wine-stem.session");
    String before = Files.readString(session);
    Call call =
        explore(
            "",
            Repository.example("wine.goal"),
            "--method",
            "stem",
            "--session",
            session,
            "--json");
    assertEquals(0, call.status, call.errors);
    assertEquals(Status.OPTIMAL, call.result().status());
    assertEquals(2_132_615.31, call.proposal().get("cost"), 0.01);
    assertEquals(1e9, call.proposal().get("spread"), 0.5);
    assertEquals(4467.29, call.proposal().get("risk"), 0.01);
    assertFalse(call.errors.contains("has changed"), call.errors);
    assertEquals(before, Files.readString(session));
  }

  /** The front is (42, 73), (48, 62), (60, 54), (67, 45) and (71, 25). */
  @Test
  void aSessionGoesOnWhereItEndedAndKeepsItsConstraints() {
    String replies = "nonsense\nhelp\nclassify knowledge improve, revenue relax to 45\nhistory\n";
    Call first =
        explore(replies, knapsack, "--method", "nimbus", "--where", "revenue <= 70", "--json");
    assertTrue(first.errors.contains("Not taken: 'nonsense' is not a reply here"), first.errors);
    assertEquals(Map.of("revenue", 48.0, "knowledge", 62.0), first.proposal());

    Path session = folder.resolve("results/knapsack-nimbus.session");
    replies = "classify revenue improve, knowledge free\naccept\nback\n";
    Call second = explore(replies, knapsack, "--session", session, "--json");
    assertEquals(Map.of("revenue", 67.0, "knowledge", 45.0), second.proposal());
    assertEquals(3, second.result().tables().get("history").rows().size());
  }

  @Test
  void aModelWithoutAPlanIsExplained() {
    Call call = explore("", knapsack, "--method", "swt", "--where", "revenue >= 72", "--json");
    assertEquals(1, call.status);
    assertTrue(call.result().conflict().stream().anyMatch(rule -> rule.name().equals("budget")));
  }

  @Test
  void mistakesAreRefusedAndNoFileIsTouched() throws IOException {
    String model = Files.readString(knapsack);
    for (List<?> flags :
        List.of(
            List.of(),
            List.of("--method", "front"),
            List.of("--method", "stem", "--set", "weights=even"),
            List.of("--method", "swt", "--set", "primary=profit"),
            List.of("--method", "stem", "--session", folder),
            List.of("--method", "stem", "--session", knapsack))) {
      Call call =
          explore(
              "relax revenue by 20\n",
              Stream.concat(Stream.of(knapsack), flags.stream()).toArray());
      assertEquals(2, call.status, flags + call.errors);
      assertEquals("", call.out);
    }
    assertEquals(model, Files.readString(knapsack));
    assertFalse(Files.exists(folder.resolve("results")));
  }

  private static Call explore(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            new PrintStream(errors, true, UTF_8),
            false,
            100);
    String[] words =
        Stream.concat(Stream.of("explore"), Stream.of(arguments))
            .map(String::valueOf)
            .toArray(String[]::new);
    int status = Goalpost.run(terminal, words);
    return new Call(status, out.toString(UTF_8), errors.toString(UTF_8));
  }
}
