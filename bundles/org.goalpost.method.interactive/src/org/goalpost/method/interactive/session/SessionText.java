package org.goalpost.method.interactive.session;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.text.Numbers;

/** The stored form of a session: one statement a line, as docs/interactive.md describes it. */
final class SessionText {
  private static final String HEADER = "goalpost exploration ";
  private static final String FORMAT = "1";
  private static final String COUNT = "([1-9]\\d{0,7})";
  private static final Pattern STEP =
      Pattern.compile(COUNT + "(?:\\s+from\\s+" + COUNT + ")?\\s*:\\s*(\\S.*)");
  private static final Pattern VALUE =
      Pattern.compile("\\G(.+?) (-?\\d+(?:\\.\\d+)?(?:e-?\\d{1,3})?)(?:,\\s*|$)");
  private static final MathContext DIGITS = new MathContext(10);

  private final String file;
  private final List<String> comments = new ArrayList<>();
  private final Map<String, String> single = new LinkedHashMap<>();
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final List<String> where = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private boolean begun;
  private int line;

  private SessionText(String file) {
    this.file = file;
  }

  static String write(Session session) {
    List<String> lines = new ArrayList<>(List.of(HEADER + FORMAT));
    session.comments().forEach(comment -> lines.add("# " + comment));
    lines.add("model " + session.model());
    lines.add("method " + session.method());
    if (!session.solver().isEmpty()) {
      lines.add("solver " + session.solver());
    }
    session.settings().forEach((name, text) -> lines.add("set " + name + "=" + text));
    session.where().forEach(constraint -> lines.add("where " + constraint));
    History history = session.history();
    for (Step step : history.steps()) {
      String from = step.parent() == 0 ? "" : " from " + step.parent();
      lines.addAll(List.of("", "step " + step.number() + from + ": " + step.reply()));
      if (!step.objectives().isEmpty()) {
        lines.add("  gives " + values(step.objectives()));
      }
      step.notes().forEach(note -> lines.add("  note " + note));
    }
    lines.addAll(List.of("", "at " + history.at()));
    if (history.accepted() > 0) {
      lines.add("accepted " + history.accepted());
    }
    return lines.stream()
        .map(text -> text.replaceAll("\\R", " ").stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  /**
   * Reads the text of a file.
   *
   * @throws InputException with the line, if it is not a session of a known format
   */
  static Session read(String text, String file) {
    SessionText reader = new SessionText(file);
    text.lines().forEach(reader::statement);
    return reader.session();
  }

  private static String values(Map<String, Double> objectives) {
    List<String> parts = new ArrayList<>();
    objectives.forEach(
        (name, value) ->
            parts.add(name + " " + Numbers.exact(new BigDecimal(value, DIGITS).doubleValue())));
    return String.join(", ", parts);
  }

  private void statement(String raw) {
    line++;
    String text = raw.replace('\u00A0', ' ').strip();
    String[] words = text.split("\\s+", 2);
    String rest = words.length > 1 ? words[1] : "";
    if (text.startsWith("#")) {
      comment(text.substring(1).strip());
    } else if (!text.isEmpty() && !begun) {
      header(text);
    } else if (!text.isEmpty()) {
      switch (words[0]) {
        case "model", "method", "solver" -> once(words[0], rest);
        case "at", "accepted" -> once(words[0], String.valueOf(known(rest)));
        case "set" -> setting(rest);
        case "where" -> where.add(rest);
        case "step" -> step(rest);
        case "gives" -> steps.set(last(), steps.get(last()).giving(objectives(rest)));
        case "note" -> steps.set(last(), steps.get(last()).noting(rest));
        default ->
            throw fault(
                "'" + words[0] + "' starts no line of an exploration",
                "Use model, method, solver, set, where, step, gives, note, at or accepted.");
      }
    }
  }

  private void comment(String text) {
    if (steps.isEmpty()) {
      comments.add(text);
    } else {
      steps.set(last(), steps.get(last()).noting(text));
    }
  }

  private void header(String text) {
    if (!text.startsWith(HEADER)) {
      throw notASession();
    }
    String format = text.substring(HEADER.length()).strip();
    if (!format.equals(FORMAT)) {
      throw fault(
          "this exploration is in format " + format + ", and this Goalpost reads format " + FORMAT,
          "Open it in a later Goalpost.");
    }
    begun = true;
  }

  private void once(String key, String value) {
    if (single.put(key, value) != null) {
      throw fault("'" + key + "' is stated twice", "Remove one of the two lines.");
    }
  }

  private void setting(String text) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2) {
      throw fault("'" + text + "' sets nothing", "Write it as: set weights=classic");
    }
    settings.put(sides[0].strip(), sides[1].strip());
  }

  private void step(String text) {
    Matcher form = STEP.matcher(text);
    if (!form.matches()) {
      throw fault("this is not a step", "Write it as: step 2 from 1: relax cost by 5%");
    }
    int number = Integer.parseInt(form.group(1));
    if (steps.stream().anyMatch(step -> step.number() == number)) {
      throw fault("there is a step " + number + " already", "Give this one another number.");
    }
    boolean start = form.group(3).equals(Step.START) && form.group(2) == null;
    if (steps.isEmpty() != start) {
      throw fault("the start is the first step, and no other", "Begin with: step 1: start");
    }
    int before = start ? 0 : steps.get(last()).number();
    int parent = form.group(2) == null ? before : known(form.group(2));
    steps.add(new Step(number, parent, form.group(3), Map.of(), List.of(), line));
  }

  private Map<String, Double> objectives(String text) {
    Map<String, Double> values = new LinkedHashMap<>();
    int end = 0;
    for (Matcher value = VALUE.matcher(text); value.find(); end = value.end()) {
      values.put(value.group(1), Double.parseDouble(value.group(2)));
    }
    if (end < text.length() || !values.values().stream().allMatch(Double::isFinite)) {
      throw fault("these are not values of objectives", "Write them as: gives cost 5, risk 0.2");
    }
    return values;
  }

  private int known(String number) {
    return steps.stream()
        .mapToInt(Step::number)
        .filter(step -> String.valueOf(step).equals(number))
        .findFirst()
        .orElseThrow(
            () -> fault("there is no step '" + number + "' above", "Name an earlier one."));
  }

  private int last() {
    if (steps.isEmpty()) {
      throw fault("this line belongs under a step", "Move it there, or remove it.");
    }
    return steps.size() - 1;
  }

  private Session session() {
    if (!begun) {
      throw notASession();
    }
    String method = single.getOrDefault("method", "");
    if (method.isEmpty()) {
      throw fault("the exploration names no method", "Add a line such as: method stem");
    }
    History history = History.NEW;
    if (!steps.isEmpty()) {
      String at = single.getOrDefault("at", String.valueOf(steps.get(last()).number()));
      history =
          new History(
              steps, Integer.parseInt(at), Integer.parseInt(single.getOrDefault("accepted", "0")));
    }
    String model = single.getOrDefault("model", "");
    String solver = single.getOrDefault("solver", "");
    return new Session(comments, model, method, solver, settings, where, history);
  }

  private InputException notASession() {
    return fault("this is not a saved exploration", "One starts with the line: " + HEADER + FORMAT);
  }

  private InputException fault(String cause, String advice) {
    return new InputException(new SourceLocation(file, line, 1), cause, advice);
  }
}
