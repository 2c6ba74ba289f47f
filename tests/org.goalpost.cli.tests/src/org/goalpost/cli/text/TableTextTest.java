package org.goalpost.cli.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.goalpost.core.Table;
import org.junit.jupiter.api.Test;

class TableTextTest {
  private static final Table SITES =
      new Table(
          List.of("site", "cost", "risk"),
          List.of(List.of("東京", 1200.5, 3), List.of("a\u001B[2Jb", 7, "")));

  @Test
  void alignsWideLettersAndDecimalsAndPrintsNoControlCharacter() {
    assertEquals(
        """
        site       cost  risk
        ------  -------  ----
        東京    1,200.5     3
        a [2Jb      7.0
        """,
        TableText.of(SITES, 80).indent(-2));
  }

  @Test
  void aWideTableGoesOnBelowItsFirstColumn() {
    assertEquals(
        """
        site       cost
        ------  -------
        東京    1,200.5
        a [2Jb      7.0

        site    risk
        ------  ----
        東京       3
        a [2Jb
        """,
        TableText.of(SITES, 20).indent(-2));
  }

  @Test
  void sentencesInTheLastColumnAreFolded() {
    Table table =
        new Table(List.of("n", "change"), List.of(List.of(1, "one two three four five six seven")));
    assertEquals(
        """
        n  change
        -  -------------------------
        1  one two three four five
           six seven
        """,
        TableText.of(table, 30).indent(-2));
  }
}
