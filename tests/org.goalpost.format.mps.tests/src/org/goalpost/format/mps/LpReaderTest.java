package org.goalpost.format.mps;

import static org.goalpost.format.mps.Fixtures.BAKERY;
import static org.goalpost.format.mps.Fixtures.LP;
import static org.goalpost.format.mps.Fixtures.describe;
import static org.goalpost.format.mps.Fixtures.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LpReaderTest {
  @Test
  void readsAFile() {
    Problem problem = read("lp", LP);
    assertEquals(BAKERY, describe(problem));
    assertEquals("m.lp:5:2", problem.constraints().get(0).location().toString());
    assertEquals(9, problem.variables().get(0).location().line());
    assertEquals(List.of(), problem.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Maximize|MAX",
        "Subject To|s.t.",
        "Subject To|such  that \\ a remark",
        "General|integers",
        "<=|=<",
        "<=|<",
        "2 bread + cake|2bread+.5e0cake+ 0.5 cake",
        "- oven|+ -1 oven",
        "-2 <= bread - cake <= 3|3 >= bread - cake >= -2",
        "cake - 100 oven <= 0|0 >= cake - 100 oven",
        "1 <= bread <= 6|bread >= 1 bread <= 6 cake <= +inf cake < 1e30",
        "flour: 2|flour : 2"
      })
  void readsOtherSpellings(String usual, String other) {
    assertEquals(BAKERY, describe(read("lp", LP.replace(usual, other))));
  }

  @Test
  void readsSumsOverSeveralLinesAndNamesThatLookLikeHeadings() {
    String text =
        """
        min 0
        st
        x[1,a] +
          2 größe
          >= 4
        c1: bin - e1 + 3 = 5
        end: 0 >= -1
        bounds
        bin free
        -infinity <= e1 <= -2
        größe = 1
        end
        """;
    assertEquals(
        List.of(
            "MINIMIZE obj: ",
            "c1_: 1 x[1,a], 2 größe in 4..Infinity",
            "c1: 1 bin, -1 e1, 3 in 5..5",
            "end:  in -1..Infinity",
            "x[1,a] in 0..Infinity",
            "größe in 1..1",
            "bin in -Infinity..Infinity",
            "e1 in -Infinity..-2"),
        describe(read("lp", text)));
  }

  @Test
  void takesBothFormsOfAnAccentForOneName(@TempDir Path folder) throws IOException {
    String text = "min\n caf\u00e9\nst\n cafe\u0301 >= 1\nend\n";
    Problem problem = Fixtures.load("lp", Files.writeString(folder.resolve("a.lp"), text));
    assertEquals(1, problem.variables().size());
  }

  @Test
  void warnsOfALikelySlip() {
    Problem problem = read("lp", LP.replace("1 <= bread <= 6", "Bread <= 6\n cake <= -1"));
    assertEquals(
        List.of(
            "'Bread' is in neither the objective nor a constraint",
            "cake has a negative upper bound, and still the lower bound 0"),
        problem.warnings().stream().map(warning -> warning.cause()).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "Maximize|max:|2:1: expected Minimize or Maximize, not 'max'",
        "Maximize|Maximize multi-objectives|2:1: Goalpost reads only one objective from an LP file",
        "2.5 cake|2,5 cake|3:21: a number has a comma",
        "2.5 cake|2.5 * cake|3:24: '*' has no meaning in an LP file",
        "2.5 cake|[ cake ^ 2 ]|3:20: '[' has no meaning in an LP file",
        "2.5 cake|2 500 cake|3:22: expected +, - or Subject To, not '500'",
        "2 bread + cake|2 bread cake|5:17: expected <=, >= or =, not 'cake'",
        "<= 14.5|<= oven|5:27: expected a number, not 'oven'",
        "<= 14.5|<= 14.5 + oven|5:32: expected the end of the constraint, not '+'",
        "<= 14.5|<= -inf|5:24: no number can reach this infinite limit",
        "cake <= 3|cake >= 3|6:26: both relations limit the same side",
        "heat:|flour:|7:2: there is a constraint 'flour' already, on line 5",
        "heat:|heat: oven = 0 ->|7:17: Goalpost does not read indicator constraints",
        "General|Semi-continuous|10:1: Goalpost does not read the section 'Semi-continuous'",
        "General|End|11:2: expected nothing after 'End', not 'cake'",
        "End|\\|14:1: the file ends without End"
      })
  void saysWhatIsWrongAndWhere(String right, String wrong, String message) {
    InputException e =
        assertThrows(InputException.class, () -> read("lp", LP.replace(right, wrong)));
    assertEquals("m.lp:" + message, e.getMessage().lines().findFirst().orElseThrow());
  }
}
