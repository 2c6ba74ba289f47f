package org.goalpost.report.roster;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** Each person's shifts and leave as an iCalendar file (RFC 5545), in the ward's own clock time. */
final class RosterCalendars {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);
  private static final int LONGEST_LINE = 75;

  private RosterCalendars() {}

  /** The files by name; none if the days have no dates. */
  static Map<String, String> of(RosterSheet sheet, Instant now) {
    Map<String, String> files = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (int p = 0; p < sheet.people() && sheet.date(0).isPresent(); p++) {
      String stem =
          sheet.person(p).replaceAll("[^\\p{L}\\p{N}-]+", "_").replaceFirst("^(.{60}).+", "$1");
      String name = stem;
      for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
        name = stem + "_" + copy;
      }
      files.put(name + ".ics", calendar(sheet, p, now));
    }
    return files;
  }

  private static String calendar(RosterSheet sheet, int person, Instant now) {
    List<String> lines =
        new ArrayList<>(
            List.of("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Goalpost//Roster//EN"));
    for (int d = 0; d < sheet.days(); d++) {
      String cell = sheet.cell(person, d);
      int shift = sheet.shifts().indexOf(cell);
      if (shift < 0 && !cell.equals("leave")) {
        continue;
      }
      LocalDate date = sheet.date(d).orElseThrow();
      // The same day keeps its id, so that a revised roster replaces its events.
      String identity = sheet.title() + "\n" + sheet.person(person) + "\n" + date;
      lines.add("BEGIN:VEVENT");
      lines.add("UID:" + UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)));
      lines.add("DTSTAMP:" + TIME.format(now.atOffset(ZoneOffset.UTC)) + "Z");
      if (shift < 0 || sheet.start(shift).isEmpty()) {
        lines.add("DTSTART;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(date));
      } else {
        LocalTime start = LocalTime.parse(sheet.start(shift));
        LocalTime end = LocalTime.parse(sheet.end(shift));
        lines.add("DTSTART:" + TIME.format(date.atTime(start)));
        lines.add("DTEND:" + TIME.format(date.plusDays(end.isAfter(start) ? 0 : 1).atTime(end)));
      }
      lines.add("SUMMARY:" + cell.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\p{Cntrl}", " "));
      lines.add("END:VEVENT");
    }
    lines.add("END:VCALENDAR");
    return lines.stream()
        .map(RosterCalendars::folded)
        .collect(Collectors.joining("\r\n", "", "\r\n"));
  }

  private static String folded(String line) {
    StringBuilder out = new StringBuilder();
    int bytes = 0;
    for (int letter : line.codePoints().toArray()) {
      int size = Character.toString(letter).getBytes(StandardCharsets.UTF_8).length;
      if (bytes + size > LONGEST_LINE) {
        out.append("\r\n ");
        bytes = 1;
      }
      out.appendCodePoint(letter);
      bytes += size;
    }
    return out.toString();
  }
}
