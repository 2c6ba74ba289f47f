package org.goalpost.domain.roster.reading;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.text.Suggestions;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.Reference;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.roster.Duration;
import org.goalpost.model.roster.NameList;
import org.goalpost.model.roster.ShiftType;
import org.goalpost.roster.Duties;
import org.goalpost.roster.Shift;

/** The shifts, and the words for what a day holds. */
final class Shifts {
  private static final Set<String> RESERVED =
      Set.of(
          "free",
          "rest",
          "leave",
          "off",
          "shift",
          "shifts",
          "hours",
          "minutes",
          "weekend",
          "weekends");
  private static final Pattern CLOCK = Pattern.compile("(\\d\\d?)\\s*:\\s*([0-5]\\d)");
  private static final Map<String, Integer> UNITS =
      Map.of("minute", 1, "hour", 60, "day", Shift.MINUTES_IN_A_DAY);
  private static final int LONGEST_REST = 7;

  private final DomainContext context;
  private final List<ShiftType> sources = new ArrayList<>();
  private final List<Double> pauses = new ArrayList<>();
  private final Map<String, BitSet> words = new LinkedHashMap<>();
  private final IndexSet set;
  private final Duties duties;

  Shifts(Model model, DomainContext context) {
    this.context = context;
    for (ShiftType shift : WardReader.all(model, ShiftType.class)) {
      if (RESERVED.contains(shift.getName()) || shift.getName().isBlank()) {
        context.error(
            shift,
            "a shift cannot be called '" + shift.getName() + "'",
            "Rules give that word a meaning of its own. Choose another.");
      } else if (words.putIfAbsent(shift.getName(), Duties.only(sources.size())) == null) {
        sources.add(shift);
      } else {
        context.error(shift, "the shift '" + shift.getName() + "' is declared twice", "Keep one.");
      }
    }
    set = context.defineSet("Shifts", "The kinds of shift.", List.copyOf(words.keySet()));
    duties = new Duties(sources.stream().map(this::read).toList());
    List.of(duties.free(), duties.rest(), duties.leave())
        .forEach(k -> words.put(duties.name(k), Duties.only(k)));
    words.put("off", duties.others(duties.work()));
    words.put("shifts", duties.work());
    words.put("shift", duties.work());
  }

  IndexSet set() {
    return set;
  }

  Duties duties() {
    return duties;
  }

  ShiftType source(int shift) {
    return sources.get(shift);
  }

  BitSet of(NameList list) {
    BitSet some = new BitSet();
    for (Reference word : list.getNames()) {
      some.or(of(word.getName(), word, context.locate(word)));
    }
    return some;
  }

  /** What a word stands for; nothing if it is unknown, which is then reported. */
  BitSet of(String word, EObject part, SourceLocation location) {
    BitSet known = words.get(word);
    if (known == null) {
      context.report(
          part,
          Diagnostic.error(
              location, "'" + word + "' is not a shift", Suggestions.advice(word, words.keySet())));
      return new BitSet();
    }
    return known;
  }

  /** The shifts that would start too soon after this one, so many days later. */
  BitSet tooSoonAfter(int shift, int days) {
    return duties
        .shifts()
        .get(shift)
        .times()
        .map(times -> times.end() + pauses.get(shift) - days * Shift.MINUTES_IN_A_DAY)
        .map(
            earliest -> duties.shifts(s -> s.times().filter(t -> t.start() < earliest).isPresent()))
        .orElse(new BitSet());
  }

  private Shift read(ShiftType shift) {
    Optional<Shift.Times> times = Optional.empty();
    if (shift.getStart() != null) {
      int start = clock(shift.getStart(), shift) % Shift.MINUTES_IN_A_DAY;
      int end = clock(shift.getEnd(), shift);
      times =
          Optional.of(new Shift.Times(start, end <= start ? end + Shift.MINUTES_IN_A_DAY : end));
    }
    double minutes =
        shift.getLength() == null
            ? times.map(t -> t.end() - t.start()).orElse(0)
            : minutes(shift.getLength());
    Duration rest = shift.getRest();
    double pause = rest == null ? 0 : minutes(rest);
    boolean wholeDays = rest != null && rest.getUnit().getName().startsWith("day");
    double days = pause / Shift.MINUTES_IN_A_DAY;
    if (days > LONGEST_REST || (wholeDays && days != (int) days)) {
      context.error(
          shift.getRest(),
          "rest is a number of hours or whole days, up to a week",
          "Write 'rest 1 day after' or 'rest 11 hours after'.");
      pause = 0;
      days = 0;
    } else if (pause > 0 && !wholeDays && sources.stream().anyMatch(s -> s.getStart() == null)) {
      context.error(
          shift.getRest(),
          "rest in hours needs the times of every shift",
          "Give them, as in: from 07:00 to 15:00");
    }
    pauses.add(wholeDays ? 0 : pause);
    return new Shift(shift.getName(), times, minutes, wholeDays ? (int) days : 0);
  }

  private double minutes(Duration duration) {
    Integer unit = UNITS.get(duration.getUnit().getName().replaceFirst("s$", ""));
    double amount = context.number(duration.getAmount()).orElse(0);
    if (unit == null || amount < 0) {
      context.error(
          duration, "this is not a length of time", "Give 0 or more minutes, hours or days.");
      return 0;
    }
    return amount * unit;
  }

  private int clock(String text, EObject part) {
    Matcher time = CLOCK.matcher(text);
    int minute =
        time.matches()
            ? 60 * Integer.parseInt(time.group(1)) + Integer.parseInt(time.group(2))
            : -1;
    if (minute < 0 || minute > Shift.MINUTES_IN_A_DAY) {
      context.error(part, "'" + text + "' is not a time of day", "Give one from 00:00 to 24:00.");
      return 0;
    }
    return minute;
  }
}
