package org.goalpost.analysis.indicator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import org.goalpost.analysis.points.PointFile;
import org.goalpost.analysis.points.PointSet;
import org.goalpost.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The test suites of moocore and pagmo. */
class PublishedVolumesTest {
  @Test
  void moocore() throws IOException {
    Path folder = SharedData.path("hypervolume/moocore");
    List<String> lines = Files.readAllLines(folder.resolve("expected.csv"));
    assertEquals(30, lines.size());
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Path file = folder.resolve(cells[0]);
      PointSet set =
          cells[2].equals("union")
              ? PointFile.PLAIN.readAsOne(file, doubt -> fail(doubt.toString()))
              : PointFile.PLAIN.read(file, doubt -> {}).get(Integer.parseInt(cells[2]) - 1);
      double expected = Double.parseDouble(cells[3]);
      assertEquals(
          expected, Hypervolume.of(set.values(), numbers(cells[1])), 1e-12 * expected, line);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c_max_t100_d2_n128",
        "c_max_t100_d3_n128",
        "c_max_t1_d3_n2048",
        "c_max_t1_d5_n1024",
        "e_max_d2",
        "e_max_d3",
        "e_max_d5",
        "lc_max_d2",
        "lc_max_d3"
      })
  void pagmo(String name) throws IOException {
    String text = Files.readString(SharedData.path("hypervolume/pagmo/" + name));
    PrimitiveIterator.OfDouble in = Arrays.stream(numbers(text)).iterator();
    for (int left = (int) in.nextDouble(); left > 0; left--) {
      double[] reference = new double[(int) in.nextDouble()];
      double[][] points = new double[(int) in.nextDouble()][reference.length];
      Arrays.setAll(reference, j -> in.nextDouble());
      Arrays.stream(points).forEach(point -> Arrays.setAll(point, j -> in.nextDouble()));
      if (name.startsWith("c_")) {
        double tolerance = name.contains("d5") ? 1e-3 : 1e-8;
        assertEquals(in.nextDouble(), Hypervolume.of(points, reference), tolerance);
      } else {
        double[] contributions = Hypervolume.contributions(points, reference);
        double named = contributions[(int) in.nextDouble()];
        double least = Arrays.stream(contributions).min().orElseThrow();
        assertEquals(name.startsWith("e_") ? in.nextDouble() : least, named, 1e-8);
      }
    }
    assertFalse(in.hasNext());
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }
}
