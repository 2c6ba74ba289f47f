package org.goalpost.domain.roster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.core.method.Status;
import org.goalpost.core.result.ConflictMember;
import org.goalpost.core.result.Result;
import org.junit.jupiter.api.Test;

/** The maternity ward of Tamiz and Yaghoobi (2010), against its equations as they are printed. */
class WardTest {
  private static final Map<String, String> LETTERS =
      Map.of("Day", "D", "Evening", "E", "Night", "N", "rest", "X", "", "T", "leave", "H");

  @Test
  void isProvedOptimalAndKeepsEveryEquation() throws IOException {
    Result result = Rosters.solve(Rosters.ward());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(List.of(6.5, 8.0, 0.0), result.solutions().get(0).achievement());
    assertEquals(List.of(), result.warnings());
    var table = Rosters.table(result, "roster");
    assertEquals(
        Stream.concat(Stream.of("person"), IntStream.rangeClosed(1, 30).mapToObj(d -> "" + d))
            .toList(),
        table.columns());
    assertEquals(
        IntStream.rangeClosed(1, 19).mapToObj(n -> "N" + n).toList(), Rosters.column(table, 0));
    List<String> nurses =
        Rosters.cells(result).stream()
            .map(row -> row.stream().map(LETTERS::get).collect(Collectors.joining()))
            .toList();
    IntStream.range(0, 30).forEach(day -> checkDay(nurses, day));
    IntStream.range(0, 19).forEach(n -> checkNurse(nurses.get(n), n + 1));
    assertEquals("HH", nurses.get(2).substring(27, 29), "26");
    assertEquals("HH", nurses.get(5).substring(1, 3), "26");
    assertEquals(
        13, nurses.stream().mapToInt(n -> Math.abs(count(n, "T") + count(n, "H") - 7)).sum());
    assertEquals(
        8, nurses.stream().mapToInt(n -> Math.abs(count(n, "D") - count(n, "E") - 2)).sum());
    assertTrue(nurses.stream().noneMatch(n -> n.contains("ED")));
  }

  @Test
  void withLeaveOnlyWhereRequestedTwoDaysOffAreTooMany() throws IOException {
    Result result = Rosters.solve(Rosters.ward().replace("leave up to 3 days", ""));
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(
        "The cover leaves 120 days off, but the rules allow only 118: 114 free and 4 leave.",
        result.notes().get(0));
    Set<String> clash =
        result.conflict().stream().map(ConflictMember::name).collect(Collectors.toSet());
    assertTrue(
        clash.size() <= 6 && clash.containsAll(Set.of("at most 6 free", "cover of exactly 4 Day")),
        clash::toString);
    int surplus =
        Rosters.table(result, "repair").rows().stream()
            .filter(row -> row.get(1).equals("at most 6 free"))
            .mapToInt(row -> Integer.parseInt(row.get(2).toString().split(" ", -1)[2]) - 6)
            .sum();
    assertEquals(120 - 118, surplus);
  }

  private static void checkDay(List<String> nurses, int day) {
    String all = nurses.stream().map(n -> n.substring(day, day + 1)).collect(Collectors.joining());
    assertEquals(
        List.of(4, 3, 4, 4),
        Stream.of("D", "E", "N", "X").map(s -> count(all, s)).toList(),
        "7 to 10");
    String seniors = all.substring(0, 10);
    assertTrue(
        count(seniors, "D") >= 1 && count(seniors, "E") >= 1 && count(seniors, "N") >= 2,
        "23 to 25");
  }

  private static void checkNurse(String days, int number) {
    assertTrue(!days.matches(".*[DEN]{6}.*"), "12");
    assertTrue(
        IntStream.of(3, 4, 5, 11, 12, 18, 19, 25, 26, 27).anyMatch(d -> days.charAt(d - 1) == 'T'),
        "13");
    assertTrue(!days.matches(".*(N[^X]|[^N]X).*"), "14");
    assertTrue(!days.matches(".*N.N.N.N.*"), "15");
    assertTrue(count(days, "D") >= 3 && count(days, "E") >= 3, "16 and 17");
    assertTrue(
        (number == 15 ? Set.of(0) : Set.of(6, 7)).contains(count(days, "N")), "18, 19 and 22");
    assertTrue(count(days, "T") <= 6 && count(days, "H") <= 3, "20 and 21");
    assertTrue(Math.abs(count(days, "T") + count(days, "H") - 7) <= 2, "28");
    assertTrue(Math.abs(count(days, "D") - count(days, "E") - 2) <= 1, "30");
  }

  private static int count(String days, String letter) {
    return Collections.frequency(List.of(days.split("", -1)), letter);
  }
}
