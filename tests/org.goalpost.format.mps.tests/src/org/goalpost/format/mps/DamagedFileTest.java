package org.goalpost.format.mps;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Problem;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedFileTest {
  private static final int TRIES = Integer.getInteger("goalpost.fuzz.tries", 3000);
  private static final List<String> PIECES =
      List.of(
          " ",
          "\n",
          "\t",
          "          ",
          "-",
          "+",
          ":",
          "<=",
          ">=",
          "=",
          "$",
          "*",
          "\\",
          ".",
          "e",
          "0",
          "1e999",
          "-1e30",
          "inf",
          "NaN",
          "free",
          "'MARKER'",
          "RHS",
          "NAME",
          "OBJNAME",
          "FR",
          "End",
          "Bounds",
          "cake",
          "\u0007",
          "\ud83d",
          "é");

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps", "mop"})
  void isReadSoundlyOrRefusedWithItsLine(String format) {
    Random random = new Random(format.hashCode());
    int read = 0;
    for (int i = 0; i < TRIES; i++) {
      String text = damaged(sample(format), random);
      try {
        Problem problem = Fixtures.read(format, text);
        assertFalse(Fixtures.describe(problem).toString().matches("(?s).*(in |\\.\\.)NaN.*"), text);
        read++;
      } catch (InputException e) {
        int line = e.diagnostics().get(0).location().line();
        assertTrue(line >= 1 && line <= Math.max(1, text.lines().count()), text);
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertTrue(read > 0 && read < TRIES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps"})
  void isRefusedWhereverItIsCutShort(String format) {
    String whole = sample(format).strip();
    for (int length = 0; length < whole.length(); length++) {
      String text = whole.substring(0, length);
      assertThrows(InputException.class, () -> Fixtures.read(format, text), text);
    }
  }

  private static String sample(String format) {
    return format.equals("lp") ? Fixtures.LP : Fixtures.MPS;
  }

  private static String damaged(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      int from = random.nextInt(sample.length() - 30);
      String piece =
          switch (random.nextInt(4)) {
            case 0 -> "";
            case 1 -> sample.substring(from, from + random.nextInt(30));
            default -> PIECES.get(random.nextInt(PIECES.size()));
          };
      text.replace(at, at + random.nextInt(6), piece);
    }
    return text.toString();
  }
}
