package org.goalpost.domain.roster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.goalpost.core.result.Result;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.report.Gallery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrintingTest {
  private static final String WARD =
      """
      roster "<b>East</b>"
      days 2027-02-27 to 2027-03-02
      shift Late { from 14:00 to 22:00 }
      shift "Night; long" { from 22:00 to 06:00, rest 1 day after }
      nurse "=1+1"
      nurse "../<i>Ben"
      leave "=1+1" on 4
      """;
  private static final String PLAN =
      """
      plan "=1+1" { Late, Night, rest, leave }
      plan "../<i>Ben" { free, Late, Late, free }
      """;

  @Test
  void theGridAndTheCalendarsHoldTheRoster(@TempDir Path folder) throws IOException {
    Result planned = Rosters.run(Rosters.compile(WARD + PLAN), "evaluate");
    Gallery.handouts(planned, folder);

    var again = new ModelText("model.goal", folder, WARD + "plan from \"printable-roster.xlsx\"");
    assertEquals(
        List.of(List.of("Late", "Night; long", "rest", "leave"), List.of("", "Late", "Late", "")),
        Rosters.cells(Rosters.run(ParsedModel.of(again).compile(), "evaluate")));

    assertFalse(ParsedModel.of(again).compile().warnings().toString().contains(".xlsx"));

    String page = Files.readString(folder.resolve("printable-roster.html"));
    assertTrue(page.contains("../&lt;i&gt;Ben") && page.contains("28<br>Su"), page);
    assertFalse(page.contains("<i>") || page.contains("<b>"));

    String calendar = Files.readString(folder.resolve("calendars/_1_1.ics"));
    assertTrue(
        calendar.contains(
            "DTSTART:20270228T220000\r\nDTEND:20270301T060000\r\nSUMMARY:Night\\; long\r\n"),
        calendar);
    assertTrue(calendar.contains("DTSTART;VALUE=DATE:20270302\r\nSUMMARY:leave\r\n"), calendar);
    assertEquals(3, calendar.lines().filter("BEGIN:VEVENT"::equals).count());
    assertTrue(Files.exists(folder.resolve("calendars/_i_Ben.ics")));
  }
}
