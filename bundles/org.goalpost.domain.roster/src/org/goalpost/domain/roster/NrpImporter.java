package org.goalpost.domain.roster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.format.Format;
import org.goalpost.domain.roster.NrpFile.Line;
import org.goalpost.io.FileNames;
import org.goalpost.model.Spelling;

/** Reads the shift scheduling instances of Curtois and Qu (2014). Their day 0 becomes day 1. */
public final class NrpImporter implements Format.Importer {
  @Override
  public List<String> fileExtensions() {
    return List.of("txt");
  }

  @Override
  public String toModel(Path file, Consumer<Diagnostic> warnings) {
    String name = FileNames.stem(file);
    return "// A shift scheduling problem in the format of Curtois and Qu (2014).\n"
        + ("roster " + Spelling.name(name) + "\n")
        + new Writer(new NrpFile(file)).text();
  }

  private static final class Writer {
    private final NrpFile in;
    private final int days;
    private final Set<String> shifts;
    private final Set<String> people;
    private final StringBuilder out = new StringBuilder();

    /** Statements that differ in one list alone: each pattern, with the members for its gap. */
    private final Map<List<String>, List<String>> alike = new LinkedHashMap<>();

    Writer(NrpFile in) {
      this.in = in;
      days = in.required("HORIZON").get(0).number(0);
      shifts = names(in.required("SHIFTS"));
      people = names(in.required("STAFF"));
    }

    String text() {
      out.append("\ndays " + days + " starting Monday\n\n");
      for (Line line : in.required("SHIFTS")) {
        out.append(
            "shift " + shift(line, line.text(0)) + " { lasts " + line.number(1) + " minutes }\n");
        List<String> barred = line.parts(2).stream().map(s -> shift(line, s)).toList();
        if (!barred.isEmpty()) {
          gather("rule: never ", shift(line, line.text(0)), " then " + list(barred));
        }
      }
      flush();
      out.append('\n');
      in.required("STAFF").forEach(this::person);
      flush();
      out.append('\n');
      for (Line line : in.optional("DAYS_OFF")) {
        List<String> off =
            IntStream.range(1, line.fields().size())
                .filter(f -> !line.fields().get(f).isEmpty())
                .mapToObj(f -> day(line, f))
                .toList();
        out.append(off.isEmpty() ? "" : "unavailable " + who(line) + " on " + list(off) + "\n");
      }
      wishes("SHIFT_ON_REQUESTS", " for ");
      wishes("SHIFT_OFF_REQUESTS", " against ");
      for (Line line : in.required("COVER")) {
        gather(
            "cover " + shift(line, line.text(1)) + " on ",
            day(line, 0),
            ": exactly "
                + line.number(2)
                + " penalty "
                + line.number(3)
                + " below, "
                + line.number(4)
                + " above");
      }
      flush();
      return out.toString().replaceAll("\n{3,}", "\n\n");
    }

    private void person(Line line) {
      List<String> never = new ArrayList<>();
      List<String> rules = new ArrayList<>();
      for (String part : line.parts(1)) {
        int sign = part.indexOf('=');
        String shift = shift(line, sign < 0 ? part : part.substring(0, sign));
        int most = line.number(part.substring(sign + 1));
        if (most == 0) {
          never.add(shift);
        } else if (most < days) {
          rules.add("at most " + most + " " + shift);
        }
      }
      out.append(
          "nurse " + who(line) + (never.isEmpty() ? "" : " { never " + list(never) + " }") + "\n");
      rules.add("from " + line.number(3) + " to " + line.number(2) + " minutes");
      rules.add("from " + line.number(5) + " to " + line.number(4) + " shifts in a row");
      rules.add("at least " + line.number(6) + " off in a row");
      rules.add("at most " + line.number(7) + " weekends");
      rules.forEach(rule -> gather("rule for ", who(line), ": " + rule));
    }

    private void wishes(String section, String verb) {
      for (Line line : in.optional(section)) {
        gather(
            "wish " + who(line) + verb + shift(line, line.text(2)) + " on ",
            day(line, 1),
            " penalty " + line.number(3));
      }
      flush();
    }

    private void gather(String before, String member, String after) {
      List<String> members =
          alike.computeIfAbsent(List.of(before, after), unused -> new ArrayList<>());
      if (members.contains(member)) {
        // A request made twice counts twice, which a list of days would not.
        out.append(before + member + after + "\n");
      } else {
        members.add(member);
      }
    }

    private void flush() {
      out.append('\n');
      alike.forEach(
          (ends, members) -> out.append(ends.get(0) + list(members) + ends.get(1) + "\n"));
      alike.clear();
    }

    private String day(Line line, int field) {
      if (line.number(field) >= days) {
        throw line.fault(
            "day " + line.number(field) + " lies beyond the horizon",
            "Days count from 0 to " + (days - 1) + ".");
      }
      return Integer.toString(line.number(field) + 1);
    }

    private String who(Line line) {
      return Spelling.name(line.among(line.text(0), people, "employee"));
    }

    private String shift(Line line, String name) {
      return Spelling.name(line.among(name, shifts, "shift"));
    }

    private static String list(List<String> members) {
      return members.size() == 1
          ? members.get(0)
          : members.stream().collect(Collectors.joining(", ", "{ ", " }"));
    }

    private static Set<String> names(List<Line> lines) {
      Set<String> names = new LinkedHashSet<>();
      for (Line line : lines) {
        if (!names.add(line.text(0))) {
          throw line.fault("'" + line.text(0) + "' is listed twice", "Keep one.");
        }
      }
      return names;
    }
  }
}
