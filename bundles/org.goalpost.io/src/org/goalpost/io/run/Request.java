package org.goalpost.io.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goalpost.core.InputException;
import org.goalpost.core.text.Numbers;

/**
 * Everything that a run needs, whether it comes from the command or from the workbench.
 *
 * @param method a method's id; empty for the one that suits the model
 * @param solver a solver's id; empty for the best one present
 * @param settings the user's text for the method's options, the model's params and {@code order}
 * @param where more constraints, in the model's language
 * @param timeLimit in seconds, for the whole run; may be infinite
 * @param threads 0 for one on each core
 * @param out the folder for the result's files
 */
public record Request(
    Path model,
    String method,
    String solver,
    Map<String, String> settings,
    List<String> where,
    Optional<Sweep> sweep,
    double timeLimit,
    long seed,
    int threads,
    Optional<Path> out) {

  /** The setting that asks what modelling the uncertainty is worth. */
  public static final String WORTH = "uncertainty.worth";

  /**
   * Copies the lists and checks the limits.
   *
   * @throws InputException if a limit makes no sense
   */
  public Request {
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    where = List.copyOf(where);
    if (!(timeLimit > 0)) {
      throw new InputException(
          "the time limit cannot be " + Numbers.exact(timeLimit), "Give seconds, more than 0.");
    }
    if (threads < 0 || threads > 1024) {
      throw new InputException(
          "there cannot be " + threads + " threads", "Give 1 to 1024, or 0 for one on each core.");
    }
  }

  /** Solves a model with every default. */
  public static Request of(Path model) {
    return new Request(
        model,
        "",
        "",
        Map.of(),
        List.of(),
        Optional.empty(),
        Double.POSITIVE_INFINITY,
        0,
        0,
        Optional.empty());
  }

  /** The same for another file, or another way to name it. */
  public Request withModel(Path file) {
    return new Request(file, method, solver, settings, where, sweep, timeLimit, seed, threads, out);
  }

  /** The same with a method. */
  public Request withMethod(String id) {
    return new Request(model, id, solver, settings, where, sweep, timeLimit, seed, threads, out);
  }

  /** The same with a solver. */
  public Request withSolver(String id) {
    return new Request(model, method, id, settings, where, sweep, timeLimit, seed, threads, out);
  }

  /** The same with one more setting, which replaces any of that name. */
  public Request withSetting(String name, String text) {
    Map<String, String> more = new LinkedHashMap<>(settings);
    more.put(name, text);
    return new Request(model, method, solver, more, where, sweep, timeLimit, seed, threads, out);
  }

  /** The same with the values of the stochastic solution and of perfect information. */
  public Request withWorth() {
    return withSetting(WORTH, "true");
  }

  /** The same with one more constraint. */
  public Request withWhere(String constraint) {
    List<String> more = Stream.concat(where.stream(), Stream.of(constraint)).toList();
    return new Request(model, method, solver, settings, more, sweep, timeLimit, seed, threads, out);
  }

  /** The same for each value of a range. */
  public Request withSweep(Sweep range) {
    return new Request(
        model, method, solver, settings, where, Optional.of(range), timeLimit, seed, threads, out);
  }

  /** The same with a time limit. */
  public Request withTimeLimit(double seconds) {
    return new Request(model, method, solver, settings, where, sweep, seconds, seed, threads, out);
  }

  /** The same with a seed. */
  public Request withSeed(long value) {
    return new Request(
        model, method, solver, settings, where, sweep, timeLimit, value, threads, out);
  }

  /** The same with a number of threads. */
  public Request withThreads(int count) {
    return new Request(model, method, solver, settings, where, sweep, timeLimit, seed, count, out);
  }

  /** The same with a folder for the result's files. */
  public Request withOut(Path folder) {
    return new Request(
        model,
        method,
        solver,
        settings,
        where,
        sweep,
        timeLimit,
        seed,
        threads,
        Optional.of(folder));
  }

  /** What follows {@code goalpost solve}, without the flags that are at their defaults. */
  public List<String> arguments() {
    String file = model.toString();
    List<String> words = new ArrayList<>(List.of(file.startsWith("-") ? "./" + file : file));
    add(words, "--method", method);
    add(words, "--solver", solver);
    settings.forEach((name, text) -> words.addAll(flag(name, text)));
    where.forEach(constraint -> add(words, "--where", constraint));
    sweep.ifPresent(range -> add(words, "--sweep", range.toString()));
    add(words, "--time-limit", Double.isFinite(timeLimit) ? Numbers.exact(timeLimit) : "");
    add(words, "--seed", seed == 0 ? "" : Long.toString(seed));
    add(words, "--threads", threads == 0 ? "" : Integer.toString(threads));
    out.ifPresent(folder -> add(words, "--out", folder.toString()));
    return words;
  }

  /** The equivalent command, quoted for a POSIX shell. */
  public String commandLine() {
    return commandLine("solve");
  }

  /** The same for another command that takes these flags, such as {@code explore}. */
  public String commandLine(String command) {
    return arguments().stream()
        .map(Request::quoted)
        .collect(Collectors.joining(" ", "goalpost " + command + " ", ""));
  }

  /** An argument as a shell takes it. */
  public static String quoted(String word) {
    return word.matches("[\\w./:=,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static List<String> flag(String setting, String text) {
    if (setting.equals(WORTH) && text.equals("true")) {
      return List.of("--worth");
    }
    return setting.equals(Sampling.SIZE)
        ? List.of("--sample", text)
        : List.of("--set", setting + "=" + text);
  }

  private static void add(List<String> words, String flag, String value) {
    if (!value.isEmpty()) {
      words.add(flag);
      words.add(value);
    }
  }
}
