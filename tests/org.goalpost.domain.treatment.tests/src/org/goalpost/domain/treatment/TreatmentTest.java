package org.goalpost.domain.treatment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.goalpost.core.InputException;
import org.goalpost.core.result.Result;
import org.goalpost.engine.Formats;
import org.goalpost.io.result.ResultFiles;
import org.goalpost.io.result.SavedResult;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.report.HtmlReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreatmentTest {
  private static final String LINE =
      """
      treatment Line
      source "GammaMed Plus" { strength 40700 U }
      prescription 7 Gy
      times 0 s to 100 s
      channel A in mm { dwell (0, 0, 5) current 10 s, dwell (0, 0, 0) current 16 s }
      target T in mm { ellipsoid (0, 0, 0) radii (9, 9, 9), samples 20 }
      maximize covered: coverage(T)
      """;

  @TempDir Path folder;

  /** With g = 1 and a constant of 1, 360,000 U give 1 Gy/s at 1 cm: here 36, 9, 4 and 1 Gy. */
  @Test
  void theVocabularyAgreesWithTheInverseSquareLaw() throws IOException {
    Files.writeString(folder.resolve("g.csv"), "r,g\n0.5,1\n10,1\n");
    Path model =
        Files.writeString(
            folder.resolve("m.goal"),
            """
            treatment Point
            source Ideal { strength 360000 U, pointlike, constant 1 cGy/h/U, radial "g.csv" }
            prescription 900 cGy
            channel A in cm { dwell (0, 0, 0) current 0.6 min, dwell (0, 0, -1), dwell (0, 0, -2) }
            target T in cm { points (1, 0, 0) (0, 2, 0) (0, 0, 3) (-6, 0, 0), volume 4 cm3 }
            maximize covered: coverage(T)
            maximize above3: coverage(T, 3)
            minimize over: overdosed(T, 10)
            minimize average: meanDose(T)
            maximize low: leastDose(T)
            minimize high: largestDose(T)
            minimize hot: hottest(T, 0.5)
            maximize cold: coldest(T, 0.75)
            minimize total: totalTime + time[A] + time[A, 1]
            minimize rough: roughness
            minimize step: largestStep
            minimize same: today(coverage(T) + meanDose(T)) + prescribed
            """);
    var plan =
        Plans.run(ParsedModel.of(ModelText.read(model)).compile(), "evaluate").solutions().get(0);
    double[] expected = {0.5, 0.75, 0.25, 12.5, 1, 36, 22.5, 14.0 / 3, 108, 18, 36, 22};
    List<Double> values = List.copyOf(plan.objectives().values());
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], values.get(i), 1e-9, plan.objectives().toString());
    }
    assertEquals(9, Plans.dose(plan, "T", "D2cc"), 1e-9);
    assertEquals(50, Plans.dose(plan, "T", "V100"), 1e-9);
  }

  @Test
  void aLineSourceIsReadFromTables() throws IOException {
    Files.writeString(folder.resolve("g.csv"), "r,g\n1,1\n2,0.9\n");
    Files.writeString(folder.resolve("f.csv"), "angle,1,5\n0,0.5,0.9\n90,1,1\n180,0.4,0.4\n");
    Path model =
        Files.writeString(
            folder.resolve("m.goal"),
            """
            treatment Own
            source S { strength 360000 U, constant 1 cGy/h/U, length 3.5 mm, radial "g.csv", anisotropy "f.csv" }
            prescription 1 Gy
            channel A in mm { dwell (0, 0, 0) towards (1, 0, 0) current 1 s }
            point Tip at (10, 0, 0) mm
            minimize t: totalTime
            """);
    var plan =
        Plans.run(ParsedModel.of(ModelText.read(model)).compile(), "evaluate").solutions().get(0);
    assertEquals(0.5 * 1.031593 / 0.989975, Plans.dose(plan, "Tip", "dose"), 1e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7 Gy | 7 | 3 | a dose needs its unit
          7 Gy | 7 mm | 3 | mm is not a unit of a dose
          7 Gy | -7 Gy | 3 | a dose cannot be -7
          40700 U | 10 Ci | 2 | Ci is not a unit
          GammaMed Plus | Other | 2 | is built in
          40700 U | 40700 U, length 3 mm | 2 | incomplete
          0 s to | 2 min to | 4 | least time is above
          A in mm | A in inch | 5 | inch is not a unit of a length
          (0, 0, 5) | (0, 0, 0) | 5 | no direction
          current 10 s | current -1 s | 5 | a time cannot be -1
          (9, 9, 9) | (9, 0, 9) | 6 | a radius cannot be 0
          samples 20 | samples 0.5 | 6 | 0.5 samples
          samples 20 | points (1, 1, 1) | 6 | mixes points with solids
          ellipsoid (0, 0, 0) radii | box (9, 0, 0) to | 6 | next to no volume
          samples 20 | contour at 1: (0, 0) (1, 0) (1, 1) | 6 | one plane
          maximize | minimize | 7 | covered
          coverage(T) | coldest(T, 10) | 7 | a share cannot be 10
          prescription 7 Gy | param p = 1 | 1 | no prescription
          """)
  void aFaultIsNamedWithItsLine(String right, String wrong, int line, String cause) {
    var fault = assertThrows(InputException.class, () -> Plans.compile(LINE.replace(right, wrong)));
    assertTrue(
        fault.diagnostics().stream()
            .anyMatch(d -> d.cause().contains(cause) && d.location().line() == line),
        fault.getMessage());
  }

  @Test
  void everyReportAndExportSaysThatItIsNoMedicalDevice() throws IOException {
    Path model = Files.writeString(folder.resolve("m.goal"), LINE);
    Path out = Files.createDirectory(folder.resolve("out"));
    Result result = Plans.run(Plans.compile(LINE), "evaluate");
    ResultFiles.write(new SavedResult(result, "m.goal", "", ""), out);
    Files.writeString(out.resolve("report.html"), HtmlReport.of(result, Optional.of(model)));
    for (String format : List.of("lp", "mps", "svg")) {
      Formats.export(model, format, out.resolve("m." + format), warning -> {});
    }
    assertTrue(Files.readString(out.resolve("result-dwell-times.csv")).contains("A,2,0,0,0,16,"));
    try (Stream<Path> files = Files.list(out)) {
      for (Path file : files.filter(f -> !f.toString().endsWith(".xlsx")).toList()) {
        assertTrue(Files.readString(file).contains("Not a medical device"), file.toString());
      }
    }
  }
}
