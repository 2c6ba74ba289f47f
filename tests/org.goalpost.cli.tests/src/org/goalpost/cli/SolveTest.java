package org.goalpost.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.goalpost.io.result.Fingerprint;
import org.goalpost.io.result.ResultJson;
import org.goalpost.io.result.SavedResult;
import org.goalpost.io.table.DataTable;
import org.goalpost.io.table.TableOptions;
import org.goalpost.io.table.TableReader;
import org.goalpost.testing.InstalledSolvers;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The flags of {@code solve}, on models small enough to solve by hand. */
class SolveTest {
  private static final Path KNAPSACK = Repository.example("knapsack.goal");

  /** Buys from the cheaper of two, which is a below a price of 3. */
  private static final String BUYING =
      """
      model Buying
      set Sellers = {a, b}
      param price[Sellers] = [2, 3]
      param need = 10
      var buy[Sellers] >= 0 <= 12
      constraint enough: sum(buy[s] for s in Sellers) >= need
      minimize cost: sum(price[s] * buy[s] for s in Sellers)
      """;

  @TempDir Path folder;

  @Test
  void setChangesAParamOrOneEntryAndWhereAddsAConstraint() throws IOException {
    Path model = write("m.goal", BUYING);
    assertEquals(List.of(20.0), Call.solve(model, "").objective("cost"));
    assertEquals(List.of(30.0), Call.solve(model, "--set need=14").objective("cost"));
    assertEquals(List.of(10.0), Call.solve(model, "--set price[b]=1").objective("cost"));
    assertEquals(List.of(26.0), Call.solve(model, "--where buy[a]<=4").objective("cost"));
  }

  @Test
  void anOptionKeepsItsNameWhenAParamHasItToo() throws IOException {
    Path model = write("m.goal", BUYING.replace("need", "slack"));
    Call option = Call.solve(model, "--set slack=1").exits(0);
    assertEquals(List.of(20.0), option.objective("cost"));
    assertTrue(option.err().contains("set param.slack"), option.err());
    assertEquals(List.of(2.0), Call.solve(model, "--set param.slack=1").objective("cost"));
  }

  @Test
  void orderPutsObjectivesFirst() {
    assertEquals(
        List.of(71.0), Call.solve(KNAPSACK, "--method lexicographic").objective("revenue"));
    Call reordered = Call.solve(KNAPSACK, "--method lexicographic --set order=knowledge");
    assertEquals(List.of(42.0), reordered.objective("revenue"));
  }

  @Test
  void whereWorksOnAForeignFileAndItsObjective() throws IOException {
    Path file = write("m.LP", "Maximize\n gain: 3 x + 2 y\nSubject To\n room: x + y <= 4\nEnd\n");
    assertEquals(List.of(9.0), Call.solve(file, "--where x<=1").objective("gain"));
    assertEquals(List.of(5.0), Call.solve(file, "--where 2*gain+1<=11").objective("gain"));
    Call.solve(file, "--where gian<=1").isRefusedWith("Did you mean 'gain'?");
  }

  @Test
  void aSweepShowsWhereTheAnswerChanges() throws IOException {
    Call sweep = Call.solve(write("m.goal", BUYING), "--sweep price[a]=1.5:4.5:1").exits(0);
    assertEquals(List.of(15.0, 25.0, 30.0, 30.0), sweep.objective("cost"));
    assertEquals("price[a] = 2.5", sweep.solutions().get(1).get("label").getAsString());
    assertEquals(
        "[[1.5,2.5,'optimal','1 to 2',''],[3.5,4.5,'optimal','3 to 4','buy[a] 10 -> 0, buy[b] 0 -> 10']]",
        sweepRows(sweep));
  }

  @Test
  void aSweepGoesOnPastValuesWithNoSolution() throws IOException {
    Path model = write("m.goal", BUYING);
    Call some = Call.solve(model, "--sweep need=30:20:5").exits(0);
    assertEquals(
        "[[30,25,'infeasible','',''],[20,20,'optimal','1','1 solution']]", sweepRows(some));
    Call none = Call.solve(model, "--sweep need=25:30:5").exits(1);
    assertEquals("infeasible", none.text("status"));
    assertTrue(none.texts("conflict").contains("enough"));
  }

  @Test
  void aSweepOfAnOptionRunsFromChebyshevToWeighted() {
    Call sweep =
        Call.solve(Repository.example("workshop.goal"), "--method extended --sweep lambda=0:1:0.5");
    assertArrayEquals(
        new double[] {20, 32, 41},
        sweep.solutions().stream().mapToDouble(s -> s.get("achievement").getAsDouble()).toArray(),
        1e-6);
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.CONTINUOUS)
  void infeasibleAndUnboundedAreToldApartAndExplained(String solver) throws IOException {
    Call infeasible =
        Call.solve(write("m.goal", BUYING), "--set need=25 --solver " + solver).exits(1);
    assertEquals("infeasible", infeasible.text("status"));
    assertEquals(
        List.of("buy[a] <= 12", "buy[b] <= 12", "enough"),
        infeasible.texts("conflict").stream().sorted().toList());
    Path open =
        write(
            "u.goal",
            "model U\nvar x >= 0\nvar y >= 0\nconstraint c: x - y <= 1\nmaximize z: x + y");
    Call unbounded = Call.solve(open, "--solver " + solver).exits(1);
    assertEquals("unbounded", unbounded.text("status"));
    assertEquals(List.of(), unbounded.solutions());
    assertTrue(unbounded.texts("notes").get(0).matches(".*\\bz\\b.*\\by\\b.*"), unbounded::out);
  }

  @Test
  void aTimeLimitBeforeAnySolutionClaimsNothing() throws IOException {
    Path model = write("m.goal", HardModel.TEXT);
    Call stopped = Call.solve(model, "--where total==0 --time-limit 0.3").exits(1);
    assertEquals("stopped", stopped.text("status"));
    assertEquals(List.of(), stopped.solutions());
  }

  @Test
  void theTerminalShowsGoalsAndConflictsInThePlannersWords() throws IOException {
    String goals =
        Call.of("solve", Repository.example("workshop.goal"), "--method", "weighted").out();
    assertLines(
        goals,
        "1 solution, proved optimal.",
        "goal priority relation target value deviation",
        "delivery[table] 3 >= 30 21 9");
    assertLines(Call.of("solve", KNAPSACK).out(), "4 2 4 7 8 48 62");
    Path model = write("m.goal", BUYING);
    assertLines(
        Call.of("solve", model, "--set", "need=25").out(), "enough " + model + ":6:1", "repair");
  }

  @Test
  void outWritesTheSameResultInEveryForm() throws IOException {
    Path out = folder.resolve("new/results");
    Call call = Call.of("solve", KNAPSACK, "--json", "--out", out).exits(0);
    SavedResult saved = ResultJson.read(out.resolve("result.json"));
    assertEquals(ResultJson.parse(call.out(), "").result(), saved.result());
    assertTrue(Files.isSameFile(KNAPSACK, out.resolve(saved.modelFile())));
    assertEquals(Fingerprint.of(KNAPSACK), saved.fingerprint());
    for (DataTable table :
        List.of(
            TableReader.read(out.resolve("result-solutions.csv"), TableOptions.DEFAULT, w -> {}),
            TableReader.read(
                out.resolve("result.xlsx"),
                TableOptions.DEFAULT.withSheet("solutions"),
                w -> {}))) {
      assertEquals(5, table.rowCount());
      assertEquals(call.objective("revenue").get(3), table.number(3, table.column("revenue")));
    }
    assertTrue(Files.readString(out.resolve("report.html")).contains("<svg"));
  }

  @Test
  void dataAsAGermanSpreadsheetSavesItGivesTheSameAnswer() throws IOException {
    Path model =
        write(
            "m.goal",
            BUYING.replace("= {a, b}", "from \"p.csv\"").replace("= [2, 3]", "from \"p.csv\""));
    Files.writeString(
        folder.resolve("p.csv"),
        "Preisliste\r\n\r\nSELLERS;PRICE\r\nMüller;1.200,5\r\n;\r\nSchäfer;1.300\r\n",
        StandardCharsets.UTF_16);
    assertArrayEquals(new double[] {10}, Call.solve(model, "").variables("buy[Müller]"));
    assertEquals(List.of(12_005.0), Call.solve(model, "").objective("cost"));
    write("p.csv", "sellers;price\na;1.200\nb;1.300\n");
    Call.of("check", model).isRefusedWith("p.csv:2:2", "could be 1.2 or 1200");
    write("m.goal", Files.readString(model).replace("\"p.csv\"", "\"p.csv\" decimal \",\""));
    assertEquals(List.of(12_000.0), Call.solve(model, "").objective("cost"));
  }

  private static void assertLines(String text, String... expected) {
    List<String> lines = text.lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
    assertTrue(lines.containsAll(List.of(expected)), text);
  }

  private static String sweepRows(Call call) {
    return call.json()
        .getAsJsonObject("tables")
        .getAsJsonObject("sweep")
        .get("rows")
        .toString()
        .replace('"', '\'');
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
