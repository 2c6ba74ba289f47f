package org.goalpost.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.testing.InstalledSolvers;
import org.goalpost.testing.Repository;
import org.goalpost.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples' values come from enumeration, and those of the public instances are published. */
class KnownAnswersTest {
  private static final Path WINE = Repository.example("wine.goal");
  private static final Path WORKSHOP = Repository.example("workshop.goal");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"glpk", "highs"})
  void wine(String solver) {
    assumeTrue(InstalledSolvers.mixed().contains(solver), solver + " is not installed");
    Call payoff = Call.solve(WINE, "--method payoff --solver " + solver).exits(0);
    assertEquals("optimal", payoff.text("status"));
    assertPlan(payoff, 0, "F G", 1_853_384.55, 3.102185e11, 119_113.33);
    assertPlan(payoff, 1, "E F G", 2_224_272.80, 0, 44_272.80);
    assertPlan(payoff, 2, "E F G", 2_007_033.60, 1.098706e10, 4_467.29);
    assertTrue(payoff.texts("warnings").toString().contains("waste"), payoff::err);
    double[][] bounded = {
      {2_219_887.05, 253_346, 39_887.05},
      {2_143_677.41, 748_031_500, 4_467.29},
      {2_132_615.31, 1e9, 4_467.29}
    };
    for (double[] row : bounded) {
      String flags =
          "--method lexicographic --where spread<=" + (long) row[1] + " --solver " + solver;
      assertPlan(Call.solve(WINE, flags).exits(0), 0, "E F G", row[0], row[1], row[2]);
    }
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.INTEGER)
  void workshop(String solver) {
    assertArrayEquals(
        new double[] {0, 6, 60}, Call.solve(WORKSHOP, "--solver " + solver).achievement(), 1e-6);
    assertGoals(solver, "weighted", 41, 61, 21, 25);
    assertGoals(solver, "chebyshev", 20, 52, 20, 32);
    assertGoals(solver, "extended --set lambda=0.5", 32);
    assertGoals(solver, "weighted --set normalize=target", 0.556667, 59, 24, 25);
    assertGoals(solver, "chebyshev --set normalize=target", 0.233333, 53, 27, 23);
    assertGoals(solver, "extended --set lambda=0.5 --set normalize=target", 0.456667, 60, 26, 22);
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.INTEGER)
  void knapsack(String solver) {
    Call front = Call.solve(Repository.example("knapsack.goal"), "--solver " + solver).exits(0);
    assertEquals(
        List.of("front", solver, "optimal", "true"),
        List.of(
            front.text("method"),
            front.text("solver"),
            front.text("status"),
            front.text("complete")));
    List<Double> revenue = front.objective("revenue");
    List<Double> knowledge = front.objective("knowledge");
    assertEquals(
        List.of("42.0 73.0", "48.0 62.0", "60.0 54.0", "67.0 45.0", "71.0 25.0"),
        IntStream.range(0, revenue.size())
            .mapToObj(i -> revenue.get(i) + " " + knowledge.get(i))
            .sorted()
            .toList());
  }

  @ParameterizedTest
  @MethodSource(InstalledSolvers.CONTINUOUS)
  void farm(String solver) {
    String flags = "--method replica --set variable=area --set pattern=proven --set alpha=0.45";
    Call replica = Call.solve(Repository.example("farm.goal"), flags + " --solver " + solver);
    assertArrayEquals(
        new double[] {358.389, 71.085, 282.340},
        replica.variables("area[meadow]", "area[dry]", "area[orchard]"),
        1e-3);
  }

  @Test
  void anImportedWarehouseInstance() throws IOException {
    assertEquals(1, warehouses("cap41"));
  }

  @Test
  @Tag("slow")
  void everyImportedWarehouseInstance() throws IOException {
    assertEquals(31, warehouses("cap.*"));
  }

  @Test
  void someLinearPrograms() throws IOException {
    assertEquals(3, programs(".*(afiro|p0033|galenet).*"));
  }

  @Test
  @Tag("slow")
  void everyLinearProgram() throws IOException {
    assertEquals(23, programs(".*mps"));
  }

  @Test
  @Tag("slow")
  void aPublishedFrontFromAMopFile() throws IOException {
    Call front = Call.solve(SharedData.path("moip/aira/moip_2_30_1_knapsack.mop"), "").exits(0);
    Set<String> found =
        front.solutions().stream()
            .map(
                s ->
                    s.getAsJsonObject("objectives").asMap().values().stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(" ")))
            .collect(Collectors.toSet());
    Set<String> published =
        Files.readAllLines(SharedData.path("moip/aira/moip_2_30_1_knapsack.out")).stream()
            .map(line -> line.strip().replaceAll("\\s+", " "))
            .filter(line -> line.matches("-?\\d+ -?\\d+"))
            .collect(Collectors.toSet());
    assertEquals(published, found);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps"})
  void anExportedModelKeepsItsOptimum(String format) {
    Path farm = Repository.example("farm.goal");
    Path file = folder.resolve("farm." + format);
    Call.of("export", farm, "--to", format, "-o", file).exits(0);
    // By hand: all the orchard allowed, then meadow for the rest of the investment.
    double best = 9.49 * 282.34 + 8.30 * (41924.19 - 35.84 * 282.34) / 67.05;
    assertEquals(best, Math.abs(onlyObjective(Call.solve(file, ""))), 1e-6);
  }

  private int warehouses(String names) throws IOException {
    List<String[]> instances = rows("warehouse/optima.csv", names);
    for (String[] instance : instances) {
      Path model = folder.resolve(instance[0] + ".goal");
      Path file = SharedData.path("warehouse/" + instance[0] + ".txt");
      Call.of("import", file, "--as", "orlib-cap", "-o", model).exits(0);
      Call solved = Call.solve(model, "").exits(0);
      assertEquals("optimal", solved.text("status"), instance[0]);
      assertEquals(
          Double.parseDouble(instance[1]), solved.objective("cost").get(0), 2e-3, instance[0]);
    }
    return instances.size();
  }

  private static int programs(String names) throws IOException {
    List<String[]> programs = rows("lp/optima.csv", names);
    for (String[] program : programs) {
      Call solved = Call.solve(SharedData.path("lp/" + program[0]), "");
      assertEquals(program[1], solved.text("status"), program[0]);
      if (program[1].equals("optimal")) {
        double published = Double.parseDouble(program[2]);
        assertEquals(
            published, onlyObjective(solved.exits(0)), 1e-6 * Math.abs(published), program[0]);
      } else {
        assertTrue(solved.exits(1).texts("conflict").size() > 1, program[0]);
      }
    }
    return programs.size();
  }

  private static List<String[]> rows(String file, String names) throws IOException {
    return Files.readAllLines(SharedData.path(file)).stream()
        .map(line -> line.split(","))
        .filter(cells -> cells[0].matches(names))
        .toList();
  }

  private static double onlyObjective(Call call) {
    return call.solutions()
        .get(0)
        .getAsJsonObject("objectives")
        .asMap()
        .values()
        .iterator()
        .next()
        .getAsDouble();
  }

  private static void assertGoals(String solver, String method, double value, double... plan) {
    Call call = Call.solve(WORKSHOP, "--solver " + solver + " --method " + method).exits(0);
    assertArrayEquals(new double[] {value}, call.achievement(), 1e-6, method);
    if (plan.length > 0) {
      assertArrayEquals(plan, call.variables("make[chair]", "make[table]", "make[shelf]"), method);
    }
  }

  private static void assertPlan(
      Call call, int row, String open, double cost, double spread, double risk) {
    assertEquals(
        open, call.solutions().get(row).getAsJsonObject("summary").get("open").getAsString());
    assertEquals(cost, call.objective("cost").get(row), 1e-5 * cost);
    assertEquals(spread, call.objective("spread").get(row), 1 + 1e-5 * spread);
    assertEquals(risk, call.objective("risk").get(row), 1e-4 * risk);
  }
}
