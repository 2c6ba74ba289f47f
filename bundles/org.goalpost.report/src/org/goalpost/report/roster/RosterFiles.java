package org.goalpost.report.roster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.goalpost.io.AtomicFile;
import org.goalpost.io.FileFaults;

/** Writes all that a ward hands out. */
public final class RosterFiles {
  private RosterFiles() {}

  /**
   * Writes the grid as XLSX and HTML, and the calendars if the days have dates. Returns the paths.
   */
  public static List<Path> write(RosterSheet sheet, Path folder) {
    Path workbook = folder.resolve("printable-roster.xlsx");
    Path page = folder.resolve("printable-roster.html");
    AtomicFile.write(workbook, out -> RosterWorkbook.write(sheet, out));
    AtomicFile.writeText(page, RosterHtml.of(sheet));
    List<Path> written = new ArrayList<>(List.of(workbook, page));
    Map<String, String> calendars = RosterCalendars.of(sheet, Instant.now());
    if (!calendars.isEmpty()) {
      Path own = folder.resolve("calendars");
      try {
        Files.createDirectories(own);
      } catch (IOException e) {
        throw FileFaults.writing(own, e);
      }
      calendars.forEach((name, text) -> AtomicFile.writeText(own.resolve(name), text));
      written.add(own);
    }
    return written;
  }
}
