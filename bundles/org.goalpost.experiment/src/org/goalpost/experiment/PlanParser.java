package org.goalpost.experiment;

import com.google.common.collect.Lists;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.text.Numbers;
import org.goalpost.core.text.Suggestions;
import org.goalpost.experiment.Plan.Case;
import org.goalpost.experiment.Plan.Contender;
import org.goalpost.io.result.Fingerprint;

/** Reads the text of a plan; docs/experiments.md has the statements. */
final class PlanParser {
  /** A model or a method, with the values that each of its settings is to take. */
  private record Entry(
      String name, String label, Map<String, List<String>> settings, SourceLocation place) {}

  private static final List<String> STATEMENTS =
      List.of(
          "experiment",
          "format",
          "model",
          "method",
          "set",
          "seeds",
          "time-limit",
          "significance",
          "save");
  private static final Set<String> REPEATABLE = Set.of("model", "method", "set");
  private static final Pattern SEEDS = Pattern.compile("(\\d{1,18})(?:\\.\\.(\\d{1,18}))?");
  private static final int MOST_RUNS = 1_000_000;

  private final Path file;
  private final List<Entry> models = new ArrayList<>();
  private final List<Entry> methods = new ArrayList<>();
  private final Map<String, List<String>> shared = new LinkedHashMap<>();
  private final Set<Long> seeds = new LinkedHashSet<>();
  private final Set<String> seen = new HashSet<>();
  private String name = "";
  private double timeLimit = Double.POSITIVE_INFINITY;
  private double significance = 0.05;

  PlanParser(Path file) {
    this.file = file;
  }

  Plan parse(String text) {
    int number = 0;
    for (String content : text.lines().toList()) {
      PlanLine line = new PlanLine(file.toString(), ++number, content);
      if (!line.isAtEnd()) {
        statement(line);
        line.end();
      }
    }
    require(!models.isEmpty(), "the plan names no model", "Add a line such as: model \"a.goal\"");
    require(!methods.isEmpty(), "the plan names no method", "Add a line such as: method hype");
    require(!seeds.isEmpty(), "the plan names no seeds", "Add a line such as: seeds 1..30");
    double runs = variants(models) * variants(methods) * variants(shared) * seeds.size();
    require(runs <= MOST_RUNS, "the plan has over a million runs", "Split it up.");
    return new Plan(
        name,
        cases(),
        contenders(),
        List.copyOf(seeds),
        timeLimit,
        significance,
        seen.contains("save"));
  }

  private void statement(PlanLine line) {
    String keyword = line.word("a statement");
    if (seen.isEmpty() && !keyword.equals("experiment")) {
      throw line.fault("this is not a plan", "A plan begins with the line: experiment NAME");
    }
    if (!seen.add(keyword) && !REPEATABLE.contains(keyword)) {
      throw line.fault("'" + keyword + "' stands twice", "Keep one.");
    }
    switch (keyword) {
      case "experiment" -> name = line.word("the experiment's name");
      case "format" -> expect(line, "1", "Run this plan in a later Goalpost.");
      case "model" -> models.add(entry(line, "the model's file"));
      case "method" -> methods.add(entry(line, "the method's id"));
      case "set" -> line.settings().forEach((key, values) -> share(line, key, values));
      case "seeds" -> line.words("a seed").forEach(word -> addSeeds(line, word));
      case "time-limit" -> timeLimit = number(line, Double.POSITIVE_INFINITY, "seconds above 0");
      case "significance" -> significance = number(line, 1, "a level between 0 and 1");
      case "save" -> expect(line, "details", "Write: save details");
      default ->
          throw line.fault(
              "there is no statement '" + keyword + "'", Suggestions.advice(keyword, STATEMENTS));
    }
  }

  private static Entry entry(PlanLine line, String expected) {
    String name = line.word(expected);
    SourceLocation place = line.place();
    return new Entry(name, line.label(""), line.settings(), place);
  }

  private static void expect(PlanLine line, String only, String advice) {
    String word = line.word("'" + only + "'");
    if (!word.equals(only)) {
      throw line.fault("only '" + only + "' is known here, not '" + word + "'", advice);
    }
  }

  private void share(PlanLine line, String key, List<String> values) {
    if (shared.put(key, values) != null) {
      throw line.fault("'" + key + "' is set twice", "List its values once, with commas between.");
    }
  }

  private void addSeeds(PlanLine line, String word) {
    Matcher range = SEEDS.matcher(word);
    if (range.matches()) {
      long from = Long.parseLong(range.group(1));
      long to = range.group(2) == null ? from : Long.parseLong(range.group(2));
      if (from <= to && to - from < MOST_RUNS) {
        LongStream.rangeClosed(from, to).forEach(seeds::add);
        return;
      }
    }
    throw line.fault(
        "'" + word + "' is neither a seed nor a range of up to a million",
        "Write whole numbers or ranges, such as: seeds 1..30");
  }

  private static double number(PlanLine line, double limit, String wanted) {
    String word = line.word("a number");
    double value = Numbers.parse(word).orElse(0);
    if (value <= 0 || value >= limit) {
      throw line.fault("'" + word + "' does not fit here", "Give " + wanted + ".");
    }
    return value;
  }

  private List<Case> cases() {
    Map<String, Case> cases = new LinkedHashMap<>();
    for (Entry entry : models) {
      Path model = path(entry);
      String stem = entry.name().replaceAll(".*[/\\\\]|\\.\\w+$", "");
      String fingerprint = Fingerprint.of(model);
      for (Map<String, String> params : combinations(entry.settings())) {
        for (Map<String, String> common : combinations(without(shared, params.keySet()))) {
          String label = label(entry, stem, params) + varied(shared, common);
          add(
              cases,
              label,
              new Case(label, model, fingerprint, params, common, entry.place()),
              entry);
        }
      }
    }
    return List.copyOf(cases.values());
  }

  private List<Contender> contenders() {
    Map<String, Contender> contenders = new LinkedHashMap<>();
    for (Entry entry : methods) {
      for (Map<String, String> options : combinations(entry.settings())) {
        String label = label(entry, entry.name(), options);
        String solver = options.getOrDefault("solver", "");
        Map<String, String> own = without(options, Set.of("solver"));
        add(
            contenders,
            label,
            new Contender(label, entry.name(), solver, own, entry.place()),
            entry);
      }
    }
    return List.copyOf(contenders.values());
  }

  private Path path(Entry model) {
    try {
      return file.resolveSibling(model.name());
    } catch (InvalidPathException e) {
      throw new InputException(model.place(), "this is no file's name", "Correct it.");
    }
  }

  private static <T> void add(Map<String, T> all, String label, T value, Entry entry) {
    if (all.put(label, value) != null) {
      throw new InputException(
          entry.place(), "'" + label + "' stands twice", "Remove one, or name it with: as NAME");
    }
  }

  /** A name of the user's own stands for the settings that do not vary. */
  private static String label(Entry entry, String plain, Map<String, String> chosen) {
    return entry.label().isEmpty()
        ? plain + varied(Map.of(), chosen)
        : entry.label() + varied(entry.settings(), chosen);
  }

  private static String varied(Map<String, List<String>> offered, Map<String, String> chosen) {
    StringBuilder text = new StringBuilder();
    chosen.forEach(
        (key, value) -> {
          if (!List.of(value).equals(offered.get(key))) {
            text.append(' ').append(key).append('=').append(value);
          }
        });
    return text.toString();
  }

  private static List<Map<String, String>> combinations(Map<String, List<String>> settings) {
    List<String> keys = List.copyOf(settings.keySet());
    List<Map<String, String>> all = new ArrayList<>();
    for (List<String> values : Lists.cartesianProduct(List.copyOf(settings.values()))) {
      Map<String, String> chosen = new LinkedHashMap<>();
      for (int i = 0; i < keys.size(); i++) {
        chosen.put(keys.get(i), values.get(i));
      }
      all.add(chosen);
    }
    return all;
  }

  private static <T> Map<String, T> without(Map<String, T> map, Set<String> keys) {
    Map<String, T> rest = new LinkedHashMap<>(map);
    rest.keySet().removeAll(keys);
    return rest;
  }

  private static double variants(List<Entry> entries) {
    return entries.stream().mapToDouble(entry -> variants(entry.settings())).sum();
  }

  private static double variants(Map<String, List<String>> settings) {
    return settings.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
  }

  private void require(boolean holds, String cause, String advice) {
    if (!holds) {
      throw new InputException(SourceLocation.of(file.toString()), cause, advice);
    }
  }
}
