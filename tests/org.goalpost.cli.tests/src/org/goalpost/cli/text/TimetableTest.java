package org.goalpost.cli.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.core.Table;
import org.junit.jupiter.api.Test;

class TimetableTest {
  private static final List<String> WEEK =
      Stream.concat(Stream.of("person"), IntStream.rangeClosed(1, 7).mapToObj(d -> "2027-03-0" + d))
          .toList();

  @Test
  void wordsAreCutUntilTheyDifferAndDatesToTheirDay() {
    Table roster =
        new Table(
            WEEK,
            List.of(
                List.of("Ada", "Early", "Evening", "", "E", "Night", "Night", "Early"),
                List.of("Ben", "", "Early", "Early", "Night", "", "Evening", "")));
    assertEquals(
        """
        person 01 02 03 04 05 06 07
        ------ -- -- -- -- -- -- --
        Ada    Ea Ev    E  N  N  Ea
        Ben       Ea Ea N     Ev
        from 2027-03-01, Ea = Early, Ev = Evening, N = Night
        """,
        Timetable.of(roster, 80).orElseThrow().indent(-2));
  }

  @Test
  void numbersAndWordsThatDoNotRecurStayWhole() {
    Table numbers = new Table(WEEK, List.of(List.of("Ada", 1, 1, 1, 1, 1, 1, 1)));
    Table words =
        new Table(WEEK, List.of(List.of("Ada", "an", "be", "by", "do", "go", "if", "in")));
    assertEquals(Optional.empty(), Timetable.of(numbers, 80));
    assertEquals(Optional.empty(), Timetable.of(words, 80));
  }
}
