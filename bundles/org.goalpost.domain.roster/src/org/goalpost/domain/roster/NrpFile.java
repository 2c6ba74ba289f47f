package org.goalpost.domain.roster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.text.Suggestions;
import org.goalpost.io.DecodedText;

/** The sections of one of Curtois and Qu's instances: lines of fields with commas between. */
final class NrpFile {
  private static final List<String> SECTIONS =
      List.of(
          "HORIZON",
          "SHIFTS",
          "STAFF",
          "DAYS_OFF",
          "SHIFT_ON_REQUESTS",
          "SHIFT_OFF_REQUESTS",
          "COVER");

  record Line(SourceLocation location, List<String> fields) {
    String text(int field) {
      if (field >= fields.size() || fields.get(field).isEmpty()) {
        throw fault("field " + (field + 1) + " is missing", "Check that the line is complete.");
      }
      return fields.get(field);
    }

    /** The parts of a field between bars; none if it is empty. */
    List<String> parts(int field) {
      return field < fields.size()
          ? split(fields.get(field), "\\|").stream().filter(p -> !p.isEmpty()).toList()
          : List.of();
    }

    int number(int field) {
      return number(text(field));
    }

    int number(String text) {
      if (!text.matches("-0|\\d{1,9}")) {
        throw fault("'" + text + "' is not a whole number", "Give one from 0 up.");
      }
      return Integer.parseInt(text);
    }

    String among(String name, Collection<String> known, String noun) {
      if (!known.contains(name)) {
        throw fault("there is no " + noun + " '" + name + "'", Suggestions.advice(name, known));
      }
      return name;
    }

    InputException fault(String cause, String advice) {
      return new InputException(location, cause, advice);
    }
  }

  private final Path file;
  private final Map<String, List<Line>> sections = new HashMap<>();

  NrpFile(Path file) {
    this.file = file;
    List<Line> section = null;
    int number = 0;
    for (String text : DecodedText.read(file).text().lines().map(String::strip).toList()) {
      var line = new Line(new SourceLocation(file.toString(), ++number, 1), split(text, ","));
      if (text.startsWith("SECTION_")) {
        String name = line.among(text.substring("SECTION_".length()), SECTIONS, "section");
        section = sections.computeIfAbsent(name, unused -> new ArrayList<>());
      } else if (!text.isEmpty() && !text.startsWith("#")) {
        if (section == null) {
          throw line.fault(
              "this stands before the first section", "The file must start with SECTION_HORIZON.");
        }
        section.add(line);
      }
    }
  }

  List<Line> optional(String section) {
    return sections.getOrDefault(section, List.of());
  }

  List<Line> required(String section) {
    if (optional(section).isEmpty()) {
      throw new InputException(
          SourceLocation.of(file.toString()),
          "SECTION_" + section + " is missing or empty",
          "Check that the file is complete, and of this format.");
    }
    return optional(section);
  }

  private static List<String> split(String text, String separator) {
    return Arrays.stream(text.split(separator, -1)).map(String::strip).toList();
  }
}
