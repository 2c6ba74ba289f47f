package org.goalpost.format.mps;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.format.Format;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.core.run.RunListener;
import org.goalpost.core.run.RunSettings;
import org.goalpost.core.text.Numbers;

/** One small model in each format, and ways to read, write and solve others. */
final class Fixtures {
  static final String LP =
      """
      \\ A bakery
      Maximize
       profit: 3 bread + 2.5 cake - oven + 10
      Subject To
       flour: 2 bread + cake <= 14.5
       mix: -2 <= bread - cake <= 3
       heat: cake - 100 oven <= 0
      Bounds
       1 <= bread <= 6
      General
       cake
      Binary
       oven
      End
      """;

  static final String MPS =
      """
      * A bakery
      NAME bakery
      OBJSENSE
          MAX
      ROWS
       N profit
       L flour
       G mix
       L heat
      COLUMNS
       bread profit 3 flour 2
       bread mix 1
       M1 'MARKER' 'INTORG'
       cake profit 2.5 flour 1
       cake mix -1 heat 1
       oven profit -1 heat -100
       M2 'MARKER' 'INTEND'
      RHS
       RHS profit -10 flour 14.5
       RHS mix -2
      RANGES
       RNG mix 5
      BOUNDS
       LO BND bread 1
       UP BND bread 6
       PL BND cake
       BV BND oven
      ENDATA
      """;

  /** What both files state, as {@link #describe} puts it. */
  static final List<String> BAKERY =
      List.of(
          "MAXIMIZE profit: 3 bread, 2.5 cake, -1 oven, 10",
          "flour: 2 bread, 1 cake in -Infinity..14.5",
          "mix: 1 bread, -1 cake in -2..3",
          "heat: 1 cake, -100 oven in -Infinity..0",
          "bread in 1..6",
          "whole cake in 0..Infinity",
          "whole oven in 0..1");

  private Fixtures() {}

  static Problem read(String format, String text) {
    Source source = new Source("m." + format, text.lines().toList(), Optional.empty());
    return format.equals("lp")
        ? LpReader.read(source)
        : MpsReader.read(source, format.equals("mop"));
  }

  static Problem load(String format, Path file) throws IOException {
    return ((Format.Loader) Extensions.formats().named(format).get()).load(file);
  }

  static String write(String format, Problem problem, List<Diagnostic> warnings)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ((Format.Exporter) Extensions.formats().named(format).get())
        .export(Path.of("m.goal"), problem, out, warnings::add);
    return out.toString(StandardCharsets.UTF_8);
  }

  /** Minimises the loss of the first objective. */
  static Outcome solve(Problem problem, String solver) {
    return new ActiveRun(problem, RunSettings.of(solver, Map.of()), RunListener.NONE)
        .optimizer()
        .minimize(Subproblem.minimizing(problem.objectives().get(0).loss()));
  }

  /** A line for each objective, constraint and variable. */
  static List<String> describe(Problem problem) {
    List<String> lines = new ArrayList<>();
    problem
        .objectives()
        .forEach(o -> lines.add(o.sense() + " " + o.name() + ": " + sum(problem, o.expression())));
    for (var c : problem.constraints()) {
      lines.add(c.name() + ": " + sum(problem, c.expression()) + range(c.lower(), c.upper()));
    }
    for (var v : problem.variables()) {
      lines.add((v.integer() ? "whole " : "") + v.name() + range(v.lower(), v.upper()));
    }
    return lines;
  }

  private static String range(double lower, double upper) {
    return " in " + Numbers.exact(lower) + ".." + Numbers.exact(upper);
  }

  private static String sum(Problem problem, Expression expression) {
    Linear terms = (Linear) expression;
    List<String> parts = new ArrayList<>();
    for (int t = 0; t < terms.size(); t++) {
      String name = problem.variables().get(terms.variable(t)).name();
      parts.add(Numbers.exact(terms.coefficient(t)) + " " + name);
    }
    if (terms.offset() != 0) {
      parts.add(Numbers.exact(terms.offset()));
    }
    return String.join(", ", parts);
  }
}
