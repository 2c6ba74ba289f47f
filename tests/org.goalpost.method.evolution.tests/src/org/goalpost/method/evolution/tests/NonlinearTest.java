package org.goalpost.method.evolution.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.goalpost.analysis.failure.Diagnosis;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.result.Result;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.engine.Engine;
import org.goalpost.engine.Formats;
import org.goalpost.io.run.Request;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.method.evolution.encoding.Criteria;
import org.goalpost.method.evolution.encoding.Tape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class NonlinearTest {
  private static final String PRODUCT =
      "model M\nvar x >= 0 <= 4\nvar y >= 0 <= 4\nconstraint c: x + y <= 4\nmaximize area: x * y\n";

  @Test
  void theTapeAndTheExpressionsAgreeWithTheFormulas() {
    Problem problem =
        Searches.model(
            "model M; var x; var y; scenarios S { a 0.25, b 0.75 }; param p = [1, 3] by S; let r = sqrt(x^2 + y^2); "
                + "minimize a: 2 * x * y * r / (1 + y) - 3 / x + 2^x + x^y; "
                + "minimize b: exp(-r) + log(x) * sin(y) - cos(r) / tan(x) + x^0; "
                + "minimize c: max(r, x * y, 1) - abs(x - y)^3; "
                + "minimize d: variance(p * x * y) + mean((p - x)^2)");
    List<Expression> losses = Criteria.of(problem).losses();
    Tape tape = new Tape(2, losses);
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 100; trial++) {
      double x = random.nextDouble(0.1, 3);
      double y = random.nextDouble(0.1, 3);
      double r = Math.hypot(x, y);
      double[] expected = {
        2 * x * y * r / (1 + y) - 3 / x + Math.pow(2, x) + Math.pow(x, y),
        Math.exp(-r) + Math.log(x) * Math.sin(y) - Math.cos(r) / Math.tan(x) + 1,
        Math.max(r, Math.max(x * y, 1)) - Math.pow(Math.abs(x - y), 3),
        0.75 * x * y * x * y + 0.25 * (1 - x) * (1 - x) + 0.75 * (3 - x) * (3 - x)
      };
      double[] point = {x, y};
      assertArrayEquals(expected, tape.values(point), 1e-9);
      assertArrayEquals(
          expected, losses.stream().mapToDouble(loss -> loss.value(point)).toArray(), 1e-9);
    }
  }

  @Test
  void everyExactMethodRefusesByNameAndPointsToHype() {
    Problem product = Searches.model(PRODUCT);
    Problem benchmark = Searches.benchmark("DTLZ2", 3);
    var exact =
        Extensions.methods().all().stream()
            .filter(method -> !ActiveRun.takesNonlinear(method))
            .toList();
    assertTrue(exact.size() >= 10);
    for (var method : exact) {
      assertRefused(5, "'x * y' is a product", () -> Searches.solve(product, method.id(), 0, 1));
      assertRefused(2, "DTLZ2 is not linear", () -> Searches.solve(benchmark, method.id(), 0, 1));
    }
  }

  @Test
  void exportAndDiagnosisRefuseToo(@TempDir Path folder) throws IOException {
    Path benchmark = Files.writeString(folder.resolve("b.goal"), "benchmark B\nproblem WFG1\n");
    Path product = Files.writeString(folder.resolve("p.goal"), PRODUCT);
    for (String format : List.of("lp", "mps")) {
      Path out = folder.resolve("out");
      assertRefused(2, "WFG1", () -> Formats.export(benchmark, format, out, warning -> {}));
      assertRefused(5, "'x * y'", () -> Formats.export(product, format, out, warning -> {}));
      assertFalse(Files.exists(out));
    }
    Problem circle = Searches.model("model M; var x; constraint c: sin(x) >= 2; minimize m: x");
    assertRefused(3, "'sin(x)'", () -> Diagnosis.ofInfeasible(circle, Searches.settings(0, 1)));
    assertRefused(3, "'sin(x)'", () -> Diagnosis.ofUnbounded(circle, Searches.settings(0, 1)));
  }

  @Test
  void onlyAMethodThatTakesItGetsItFromAFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("area.goal"), PRODUCT);
    assertRefused(5, "product of two variables", () -> Engine.check(Request.of(file)));
    assertRefused(5, "product of two variables", () -> Engine.solve(Request.of(file)));
    assertEquals(2, Engine.check(Request.of(file).withMethod("hype")).variables().size());
    assertEquals(4, Searches.points(Engine.solve(Request.of(file).withMethod("hype")))[0][0], 1e-2);
  }

  @Test
  void theEditorOnlyWarns() {
    var findings = ParsedModel.of(ModelText.of(PRODUCT)).analyze().findings();
    assertEquals(
        List.of(Diagnostic.Severity.WARNING),
        findings.stream().map(f -> f.diagnostic().severity()).toList());
  }

  @Test
  void theRootOfAVarianceIsStillSolvedExactly() {
    Problem problem =
        ParsedModel.of(
                ModelText.of(
                    "model M\nscenarios S { a, b }\nparam p = [1, 5] by S\nvar x >= 3\nminimize m: sqrt(9 * variance(p * x))"))
            .compile();
    Result result = Searches.solve(problem, "lexicographic", 0, 1);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(3 * 2 * 3, Searches.points(result)[0][0], 1e-6);
  }

  private static void assertRefused(int line, String cause, Executable action) {
    Diagnostic error = assertThrows(InputException.class, action).diagnostics().get(0);
    assertEquals(line, error.location().line(), error::toString);
    assertTrue(error.cause().contains(cause) && error.advice().contains("hype"), error::toString);
  }
}
