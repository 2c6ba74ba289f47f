package org.goalpost.analysis.points;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointFileTest {
  @TempDir Path folder;
  private final List<Diagnostic> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.125 -2\n3 40\n",
        "\uFEFF# a front\r\n  1.125 \t -2  \r\n3 4e1",
        "1.125,-2\n3,40\n",
        "# cost, risk\n1.125, -2\n3, 40\n",
        "1,1250;-2\n3;40\n",
        "1,1250 -2\n3 40\n",
        "cost risk\n1.125 -2\n3 40\n",
        "total cost\tworst risk\n1.125\t-2\n3\t40\n",
        "Our front\n\ncost,risk\n1.125,-2\n\n3,40\n",
        "plan,cost,risk\nPlan 1,1.125,-2\nPlan 2,3,40\n",
        "#,cost,risk\n1,1.125,-2\n2,3,40\n",
        ",cost,risk\n0,1.125,-2\n1,3,40\n",
        "a 1.125 -2\nb 3 40\n"
      })
  void readsTheSamePointsHoweverTheyAreWritten(String text) throws IOException {
    List<PointSet> sets = read(text);
    assertEquals(1, sets.size());
    assertArrayEquals(new double[][] {{1.125, -2}, {3, 40}}, sets.get(0).values());
  }

  @Test
  void emptyLinesAndCommentsPartSets() throws IOException {
    List<PointSet> sets = read("#\n1 2\n2 1\n\n\n3 4\n# next\n5 6\n#\n");
    assertEquals(List.of(2, 1, 1), sets.stream().map(set -> set.values().length).toList());
    assertEquals(List.of(), warnings);
  }

  @Test
  void whatIsLeftOutOrInDoubtIsToldOf() throws IOException {
    read("id,cost,risk,remark\n1,2,3,good\n");
    read("0,1\n0.5,0.5\n");
    assertEquals(3, warnings.size(), warnings::toString);
  }

  @Test
  void faultsAreRefusedWithTheirLine() {
    assertRefused("1 2\n# note\n3 x\n", ":3:2: 'x'");
    assertRefused("1 2\n3 4 5\n", ":2: this line has 3 values, and line 1 has 2");
    assertRefused("1 2\n3\n", ":2: this line has 1");
    assertRefused("1 2\nNaN 4\n", ":2:1: 'NaN'");
    assertRefused("1 2\n3 1e999\n", ":2:2: '1e999'");
    assertRefused("a,b\n1,2\n#N/A,4\n", ":3:1: '#N/A'");
    assertRefused("a;b\n1,234;2\n", "--decimal");
    assertRefused("a,a\n1,2\n", "two columns");
    assertRefused("# nothing\n", "empty");
    assertRefused("cost,risk\n", "no points");
  }

  private void assertRefused(String text, String part) {
    String message = String.valueOf(assertThrows(InputException.class, () -> read(text), text));
    assertTrue(message.contains(part), message);
  }

  private List<PointSet> read(String text) throws IOException {
    return PointFile.PLAIN.read(Files.writeString(folder.resolve("p.txt"), text), warnings::add);
  }
}
