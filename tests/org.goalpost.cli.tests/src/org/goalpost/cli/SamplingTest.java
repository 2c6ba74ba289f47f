package org.goalpost.cli;

import static org.goalpost.cli.Studies.NEWSVENDOR;
import static org.goalpost.cli.Studies.assertSays;
import static org.goalpost.cli.Studies.cell;
import static org.goalpost.cli.Studies.table;
import static org.goalpost.cli.Studies.variable;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Status;
import org.goalpost.core.result.Cells;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.engine.Engine;
import org.goalpost.engine.EngineListener;
import org.goalpost.engine.uncertainty.RemoteReplications;
import org.goalpost.io.result.Verdict;
import org.goalpost.io.run.Request;
import org.goalpost.testing.Networks;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplingTest {
  private static final String MEAN = NEWSVENDOR + "minimize aim: mean(loss); ";
  private static final String SMALL = "sample 20 { check 100, replications 4 }";

  @TempDir Path folder;

  /** The best order is the 2/3 quantile, 100 + 20 z, and loses -200 + 60 φ(z), for z = 0.4307. */
  @Test
  void aLargeSampleFindsTheNewsvendorsQuantile() {
    Result result =
        solve(
            MEAN.replace("uniform(0, 100)", "normal(100, 20)") + "sample 1000 { replications 0 }");
    assertEquals(108.615, variable(result, "order"), 2.5);
    assertTrue(cell(result, "check", "aim", "from") < -178.184);
    assertTrue(cell(result, "check", "aim", "to") > -178.184);
    assertEquals(10_000, cell(result, "check", "aim", "scenarios"));
    assertEquals(Set.of("check"), result.tables().keySet());
  }

  @Test
  void theIntervalIsStudentsOverTheReplications() {
    Result result = solve(MEAN + SMALL);
    double[] gaps = Cells.column(table(result, "replications"), 4);
    double mean = Arrays.stream(gaps).average().orElseThrow();
    double variance = Arrays.stream(gaps).map(gap -> (gap - mean) * (gap - mean)).sum() / 3;
    assertEquals(
        mean + 2.353363 * Math.sqrt(variance / 4), cell(result, "gap", "aim", "at most"), 1e-5);
  }

  @Test
  void aSampleIsNeverCalledOptimalOrComplete() {
    Result front = solve(MEAN + "minimize tail: cvar(loss, 0.8); sample 6 { check 20 }");
    assertEquals(Status.FEASIBLE, front.status());
    assertEquals(Optional.of(false), front.complete());
    assertTrue(front.solutions().stream().noneMatch(Solution::proved));
    assertEquals(1, cell(front, "gap", "aim", "solution"));
    assertEquals(front.solutions().size(), cell(front, "gap", "tail", "solution"));
    Path file = request(MEAN + SMALL).model();
    for (String flags : List.of("", "--sweep sample.size=10:20:10", "--method weighted")) {
      Call call = Call.solve(file, flags).exits(0);
      assertEquals("feasible", call.text("status"));
      assertTrue(call.texts("notes").get(0).contains("for a sample of"), call.out());
    }
    assertTrue(Verdict.of(front).contains("valid in a sample of scenarios"), Verdict.of(front));
  }

  @Test
  void onlyTheSeedChangesTheResult() {
    Request request = request(NEWSVENDOR + "minimize aim: mean(loss) + cvar(loss, 0.8); " + SMALL);
    Result result = Engine.solve(request);
    assertEquals(result.tables(), Engine.solve(request.withThreads(3)).tables());
    assertEquals(result.tables(), remotely(request, RemoteReplications::answer).tables());
    assertNotEquals(result.tables(), Engine.solve(request.withSeed(1)).tables());
  }

  @Test
  void aWorkerRefusesAnotherModel() throws IOException {
    Request request = request(MEAN + SMALL);
    Path other = Files.writeString(folder.resolve("other.goal"), "model M");
    UnaryOperator<String> stale =
        question ->
            RemoteReplications.answer(
                question.replace(request.model().toString(), other.toString()));
    assertThrows(InputException.class, () -> remotely(request, stale));
  }

  @Test
  void aReplicationThatStoppedShortCountsByItsBound() {
    Request request = request(MEAN + SMALL);
    UnaryOperator<String> loose =
        question -> "{fails: false, chosen: -50, bound: -57, open: 3, proved: false, same: false}";
    Result result = remotely(request, loose);
    assertEquals(7, cell(result, "gap", "aim", "at most"));
    assertSays(result, "Of the estimated gap of 7, up to 3 is due to that");
    Result unbounded =
        remotely(
            request,
            q -> loose.apply(q).replace(q.contains("\"number\":3") ? "-57" : "?", "-Infinity"));
    assertFalse(unbounded.tables().containsKey("gap"));
    assertSays(unbounded, "no interval on the gap");
  }

  /** The same samples, solved exactly as one program, tell each replication's true optimum. */
  @Test
  void aGapLeftOnTheSamplesIsSaidAndWidensTheInterval() {
    Request request =
        request(Networks.facilities(10, 15, 12, 3) + "minimize aim: mean(totalCost)")
            .withSetting("sample.replications", "3");
    Result exact = Engine.solve(request.withSetting("decomposition", "off"));
    Request rough = request.withSetting("decomposition", "benders").withSetting("gap", "0.2");
    Result result = Engine.solve(rough);
    assertSays(result, "On the sample itself, the search left a gap of");
    assertSays(result, "its bound stands for its best plan");
    assertTrue(exact.notes().stream().noneMatch(note -> note.contains("left a gap")));
    double[] optima = Cells.column(table(exact, "replications"), 3);
    double[] chosen = Cells.column(table(result, "replications"), 2);
    double[] gaps = Cells.column(table(result, "replications"), 4);
    for (int r = 0; r < optima.length; r++) {
      assertTrue(gaps[r] > chosen[r] - optima[r], "replication " + r);
    }
    assertEquals(result.tables(), remotely(rough, RemoteReplications::answer).tables());
  }

  @Test
  void forcedDecompositionChangesNoFigureOfTheStudy() {
    Request request =
        request(
                Networks.facilities(4, 5, 8, 3)
                    + "minimize aim: investmentCost + cvar(transportCost + shortageCost, 0.8)")
            .withSetting("sample.replications", "2")
            .withSetting("sample.check", "40")
            .withWorth();
    Result whole = Engine.solve(request.withSetting("decomposition", "off"));
    Result split = Engine.solve(request.withSetting("decomposition", "benders"));
    for (String[] at :
        List.of(
            new String[] {"check", "aim", "on fresh scenarios"},
            new String[] {"gap", "aim", "at most"},
            new String[] {"worth", "value of the stochastic solution", "aim"})) {
      assertEquals(cell(whole, at[0], at[1], at[2]), cell(split, at[0], at[1], at[2]), 1e-4, at[0]);
    }
  }

  @Test
  void aPlanThatFailsInFreshScenariosSaysHowOften() {
    Result result =
        solve(
            "model M; param demand = uniform(0, 100); var size; var made per scenario >= demand"
                + "; constraint room: made <= size; minimize aim: size + mean(made)"
                + "; sample 5 { check 200 }");
    double size = variable(result, "size");
    String row = "share of scenarios that fail";
    assertTrue(cell(result, "check", row, "from") < 1 - size / 100);
    assertTrue(cell(result, "check", row, "to") > 1 - size / 100);
    assertEquals(1.5 * size, cell(result, "check", "aim", "on fresh scenarios"), 6);
    assertSays(result, "cannot keep the rules in");
    assertFalse(result.tables().containsKey("gap"));
  }

  @Test
  void thereIsNoGapWhereASampleGivesNoBound() {
    String terms = "; sample 10 { check 200 }";
    Result rule = solve(MEAN + "constraint safe: downside(loss, 0) <= 1" + terms);
    assertSays(rule, "with a risk function in a rule");
    assertSays(rule, "all scenarios together (safe)");
    Result spread = solve(NEWSVENDOR + "minimize aim: mean(loss) + 0.1 * worst(loss)" + terms);
    assertSays(spread, "it needs a sum of mean, downside and cvar");
    assertSays(spread, "fresh samples of 10 scenarios each");
    Result goals = solve(NEWSVENDOR + "goal aim: mean(loss) <= -100" + terms);
    assertSays(goals, "without goals");
    for (Result result : List.of(rule, spread, goals)) {
      assertEquals(Set.of("check"), result.tables().keySet());
    }
  }

  /** The solver may waste money wherever the cvar does not look; the check must not count that. */
  @Test
  void aCvarIsThatOfAllFreshScenariosTogether() {
    Result result =
        solve(
            "model M; param need = uniform(0, 100); var spent per scenario >= need <= 1000"
                + "; minimize aim: cvar(spent, 0.98); sample 10 { check 1000, replications 0 }");
    assertEquals(99, cell(result, "check", "aim", "on fresh scenarios"), 0.6);
  }

  @Test
  void stoppingKeepsThePlanAndClaimsNoInterval() {
    var stop = new AtomicBoolean();
    var listener =
        new EngineListener() {
          @Override
          public void activity(String text) {
            stop.compareAndSet(false, text.startsWith("replications"));
          }
        };
    Result result = Engine.solve(request(MEAN + SMALL), listener, stop::get);
    assertEquals(1, result.solutions().size());
    assertEquals(Set.of("check"), result.tables().keySet());
    assertSays(result, "no interval on the gap in aim: the run was stopped");
  }

  /** E max(0, N(0, 10)) is 10 over the root of 2π. */
  @Test
  void aNegativeDemandCountsAsZeroAndEachProductHasItsOwnDraw() {
    Result result =
        solve(
            "supply chain C; products {a, b}; supplier S { cost 1 }; link S -> P; link P -> C"
                + "; plant P { existing, capacity uniform(900, 999) }"
                + "; customer C { demand normal(0, 10) }; minimize aim: mean(totalCost)"
                + "; minimize apart: mean(abs(demand[C, a] - demand[C, b]))"
                + "; sample 600 { check 0, replications 0 }");
    assertEquals(2 * 3.989, result.solutions().get(0).objectives().getOrDefault("aim", 0.0), 1);
    assertTrue(result.solutions().get(0).objectives().getOrDefault("apart", 0.0) > 4);
    assertSays(result, "the demand is often drawn below 0");
  }

  @Test
  void theAdviceForTwentySuppliersWorksAsItIsGiven() throws IOException {
    String text = Files.readString(Repository.example("orchards.goal"));
    Path file =
        request(
                text.replaceAll("sample .*", "")
                    .replaceAll("(\\w*normal|uniform|triangular|poisson)\\(", "max("))
            .model();
    Call.solve(file, "").isRefusedWith("1,048,576 scenarios", "'sample 100'", "--sample 100");
    String flags = "--sample 5 --set sample.check=20 --set sample.replications=2 --out " + folder;
    assertTrue(Call.solve(file, flags).exits(0).json().getAsJsonObject("tables").has("gap"));
    assertTrue(Files.readString(folder.resolve("report.html")).contains("fresh scenarios"));
    Call.solve(file, "--sample 1").isRefusedWith("the size of the sample cannot be 1");
    Call.solve(file, "--sample 5 --set sample.chek=9").isRefusedWith("'sample.check'");
    Call.solve(Repository.example("pension.goal"), "--sample 9")
        .isRefusedWith("scenarios of its own");
  }

  private Request request(String text) {
    return Studies.request(folder, text);
  }

  private Result solve(String text) {
    return Engine.solve(request(text));
  }

  private static Result remotely(Request request, UnaryOperator<String> cluster) {
    return Engine.solve(request, Optional.of(cluster), EngineListener.NONE, () -> false);
  }
}
