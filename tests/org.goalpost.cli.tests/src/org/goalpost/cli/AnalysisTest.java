package org.goalpost.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalysisTest {
  private static final Path DESIGNS = Repository.root().resolve("examples/designs.csv");

  @TempDir Path folder;

  @Test
  void aReferencePointMayBeNegative() throws IOException {
    Path points = file("a", "-1 -2 -3\n-3 -2 -1\n");
    assertEquals(10, volume(points, "--reference", "0,0,0"));
    Call outside = Call.of("hypervolume", points, "--reference", "-2,-1,0").exits(0);
    assertTrue(outside.out().startsWith("Hypervolume 1 (exact)"), outside.out());
    assertTrue(outside.err().contains("1 point adds nothing"), outside.err());
  }

  @Test
  void setsShareOneNormalisation() throws IOException {
    Path near = file("a", "1 3\n3 1\n");
    Path far = file("b", "2 4\n4 2\n");
    Call plain = Call.of("hypervolume", near, far, "--reference", "5,5", "--json");
    assertEquals(List.of(12.0, 5.0), ofSets(plain, "hypervolume"));
    assertEquals(List.of(0.0, 1.0), ofSets(plain, "epsilon"));
    assertEquals(List.of(0.0, Math.sqrt(2)), ofSets(plain, "igdPlus"));
    Call scaled = Call.of("hypervolume", near, far, "--reference", "5", "--normalize", "--json");
    assertEquals(12 / 9.0, ofSets(scaled, "hypervolume").get(0), 1e-12);
    assertEquals(5 / 9.0, ofSets(scaled, "hypervolume").get(1), 1e-12);
    assertEquals(
        List.of(-1.0), ofSets(Call.of("hypervolume", near, "--front", far, "--json"), "epsilon"));
  }

  @Test
  void aConstantObjectiveGivesNoNan() throws IOException {
    Path points = file("a", "1 2 5\n2 1 5\n");
    assertEquals(3, volume(points, "--reference=3,3,6", "--normalize"));
    assertEquals(0.21 * 0.1, volume(points, "--normalize", "--contributions"), 1e-12);
    assertEquals(
        List.of("f3"), Call.of("reduce", points, "--normalize", "--json").texts("dropped"));
  }

  @Test
  void aResultKeepsItsMaximisedObjectives() throws IOException {
    Path model = Repository.root().resolve("examples/knapsack.goal");
    Path result = file("result.json", Call.solve(model, "").exits(0).out());
    double area = 42 * 73 + 6 * 62 + 12 * 54 + 7 * 45 + 4 * 25;
    assertEquals(area, volume(result, "--reference", "0,0"));
    Path swapped = file("b.csv", "knowledge,revenue\n73,42\n");
    Call both = Call.of("hypervolume", result, swapped, "--reference=40,0", "--json");
    assertEquals(2 * 73, ofSets(both, "hypervolume").get(1));
    Call.of("hypervolume", swapped, result).isRefusedWith("--maximize revenue");
  }

  @Test
  void whatTakesTooLongIsEstimatedAndSaidToBe() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 300; i++) {
      text.append(random.doubles(30).mapToObj(Double::toString).collect(Collectors.joining(" ")));
      text.append('\n');
    }
    Call call =
        Call.of("hypervolume", file("a", text.toString()), "--time-limit=0.01", "--samples=1000");
    assertTrue(call.exits(0).out().contains("95% interval from 1,000 samples"), call.out());
    Call sampled = Call.of("hypervolume", DESIGNS, "--reference=10", "--estimate", "--json");
    assertEquals("false", sampled.text("exact"));
    double error = sampled.json().get("standardError").getAsDouble();
    assertEquals(315, sampled.json().get("hypervolume").getAsDouble(), Math.min(1, 4 * error));
  }

  @Test
  void reducingDropsOrMerges() {
    Call dropped = Call.of("reduce", DESIGNS, "--to", 2, "--json").exits(0);
    assertEquals(List.of("cost", "weight"), dropped.texts("objectives"));
    assertEquals(3, dropped.json().get("maximumError").getAsDouble());
    assertTrue(Call.of("reduce", DESIGNS).out().startsWith("Keep all 3 objectives."));
    assertTrue(Call.of("reduce", DESIGNS, "--error", 3).out().contains("drop noise."));
    String merged = Call.of("reduce", DESIGNS, "--to", 2, "--aggregate", "--average").out();
    assertTrue(merged.contains("0.625 * cost + 0.375 * noise"), merged);
  }

  @Test
  void badRequestsAreRefused() throws IOException {
    Call.of("hypervolume", DESIGNS, "--reference", "1,2").isRefusedWith("2 values", "3 objectives");
    Call.of("hypervolume", DESIGNS, "--reference", "1,NaN,2").isRefusedWith("'NaN'");
    Call.of("hypervolume", DESIGNS, "--maximize", "nois").isRefusedWith("noise");
    Call.of("hypervolume", DESIGNS, "--reference", "1e200").isRefusedWith("too large");
    Call.of("hypervolume", DESIGNS, file("a", "1 2\n")).isRefusedWith("f1, f2");
    Call.of("reduce", DESIGNS, "--to", 0).isRefusedWith("1 to 3");
    Call.of("reduce", DESIGNS, "--to", 2, "--error", 1).isRefusedWith("exclude");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static double volume(Path points, String flag, String another) {
    Call call = Call.of("hypervolume", points, flag, another, "--json").exits(0);
    return call.json().get("hypervolume").getAsDouble();
  }

  private static List<Double> ofSets(Call call, String field) {
    JsonArray sets = call.exits(0).json().getAsJsonArray("sets");
    return sets.asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(set -> set.get(field).getAsDouble())
        .toList();
  }
}
