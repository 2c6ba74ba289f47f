package org.goalpost.method.evolution.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Problem;
import org.goalpost.method.evolution.encoding.Criteria;
import org.goalpost.method.evolution.encoding.Tape;
import org.goalpost.testing.SharedData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The benchmark problems against values that pymoo computed. */
class TestProblemTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void dtlz(int number) throws IOException {
    compare("DTLZ" + number + " { objectives 3, variables 10 }", "dtlz/DTLZ" + number);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
  void wfg(int number) throws IOException {
    String name = "WFG" + number;
    compare(name + " { objectives 2, variables 6, positions 4 }", "wfg/2obj/" + name);
    compare(name + " { objectives 3, variables 6, positions 4 }", "wfg/3obj/" + name);
    compare(name + " { objectives 10, variables 20, positions 18 }", "wfg/10obj/" + name);
  }

  @ParameterizedTest
  @CsvSource({"DTLZ7, 50, 300, 1", "WFG9, 10, 59, 118", "wfg2, 25, 100, 200", "WFG3, 4, 26, 52"})
  void sizesDefaultToThoseOfTheStudy(String name, int objectives, int variables, double lastBound) {
    Problem problem = Searches.benchmark(name, objectives);
    assertEquals(objectives, problem.objectives().size());
    assertEquals(variables, problem.variables().size());
    assertEquals(lastBound, problem.variables().get(variables - 1).upper());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          param M = 3                                  | 1 | names no problem
          problem ZDT1                                 | 2 | there is no test problem 'ZDT1'
          problem DTLZ1; problem DTLZ2                 | 3 | only one problem
          problem DTLZ1 { objectives 1 }               | 2 | the number of objectives cannot be 1
          problem DTLZ1 { objectives 5, variables 4 }  | 2 | the number of variables cannot be 4
          problem DTLZ1 { positions 4 }                | 2 | cannot have 4 positions
          problem WFG4 { objectives 4, positions 4 }   | 2 | cannot have 4 positions
          problem WFG2 { variables 7 }                 | 2 | an even number of variables
          """)
  void aWrongSizeIsRefusedWhereItStands(String text, int line, String cause) {
    Diagnostic error =
        assertThrows(InputException.class, () -> Searches.model("benchmark B; " + text))
            .diagnostics()
            .get(0);
    assertEquals(line, error.location().line());
    assertTrue(error.cause().contains(cause), error::toString);
  }

  private static void compare(String statement, String file) throws IOException {
    List<String> points = Files.readAllLines(SharedData.path("testproblems/" + file + ".x"));
    List<String> answers = Files.readAllLines(SharedData.path("testproblems/" + file + ".f"));
    Problem problem = Searches.model("benchmark B; problem " + statement);
    Tape tape = new Tape(problem.variables().size(), Criteria.of(problem).losses());
    assertTrue(points.size() >= 100);
    for (int row = 0; row < points.size(); row++) {
      assertArrayEquals(
          numbers(answers.get(row)),
          tape.values(numbers(points.get(row))),
          1e-9,
          file + " row " + row);
    }
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.strip().split("\\s+", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
