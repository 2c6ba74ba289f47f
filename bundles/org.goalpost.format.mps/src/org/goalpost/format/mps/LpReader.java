package org.goalpost.format.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Sense;
import org.goalpost.format.mps.LpScanner.Kind;

/** Reads the sections of an LP file. */
final class LpReader {

  private final LpScanner tokens;
  private final Draft draft;
  private final List<Constraint> constraints = new ArrayList<>();
  private final Map<String, SourceLocation> labels = new HashMap<>();
  private final List<Draft.Column> binaries = new ArrayList<>();

  private LpReader(Source source) {
    tokens = new LpScanner(source);
    draft = new Draft(source);
  }

  static Problem read(Source source) {
    LpReader reader = new LpReader(source);
    Objective objective = reader.objective();
    reader.sections();
    reader.settleBounds();
    reader.nameUnlabelled();
    return reader
        .draft
        .begin(source.stem())
        .constraints(reader.constraints)
        .objective(objective)
        .build();
  }

  private Objective objective() {
    Kind heading = tokens.kind();
    if (heading != Kind.MINIMIZE && heading != Kind.MAXIMIZE) {
      throw tokens.unexpected(
          "Minimize or Maximize",
          "Goalpost reads CPLEX's LP format, not that of lp_solve. A comment starts with \\.");
    }
    Word start = tokens.take();
    if (tokens.peek(0).word().upperCase().equals("MULTI")
        && tokens.peek(2).word().upperCase().equals("OBJECTIVES")) {
      throw start.error(
          "Goalpost reads only one objective from an LP file", "For several, use a .mop file.");
    }
    Optional<Word> label = label();
    Linear terms = tokens.kind().endsSection() ? Linear.ZERO : sum();
    if (!tokens.kind().endsSection()) {
      throw tokens.unexpected("+, - or Subject To", "");
    }
    Sense sense = heading == Kind.MINIMIZE ? Sense.MINIMIZE : Sense.MAXIMIZE;
    return new Objective(
        label.map(Word::text).orElse("obj"), sense, terms, label.orElse(start).location());
  }

  private void sections() {
    while (tokens.kind() != Kind.END) {
      Kind section = tokens.kind();
      Word heading = tokens.take();
      Runnable entry =
          switch (section) {
            case CONSTRAINTS -> this::constraint;
            case BOUNDS -> this::bound;
            case INTEGERS -> () -> declared().integer = true;
            case BINARIES -> () -> binaries.add(declared());
            case END_OF_FILE ->
                throw heading.error(
                    "the file ends without End",
                    "It may have been cut short. If it is whole, add that line.");
            case REFUSED ->
                throw heading.error(
                    "Goalpost does not read the section " + heading,
                    "It takes linear constraints over real and integer variables.");
            default -> throw heading.error("a second objective", "For several, use a .mop file.");
          };
      while (!tokens.kind().endsSection()) {
        entry.run();
      }
    }
    Word end = tokens.take();
    if (tokens.kind() != Kind.END_OF_FILE) {
      throw tokens.unexpected("nothing after " + end, "If that is a variable, rename it.");
    }
  }

  private void constraint() {
    Word start = tokens.peek(0).word();
    Optional<Word> label = label();
    SourceLocation earlier =
        label.map(name -> labels.putIfAbsent(name.text(), name.location())).orElse(null);
    if (earlier != null) {
      throw start.error(
          "there is a constraint " + start + " already, on line " + earlier.line(), "");
    }
    LpRange range = new LpRange(tokens);
    range.readLeading();
    Linear terms = sum();
    if (range.goesOn()) {
      Word last = range.readTrailing();
      boolean sameLine = tokens.peek(0).word().location().line() == last.location().line();
      if (sameLine && !tokens.kind().endsSection() && tokens.peek(1).kind() != Kind.COLON) {
        throw tokens.unexpected("the end of the constraint", "Its right side must be one number.");
      }
    }
    String name = label.map(Word::text).orElse("");
    constraints.add(new Constraint(name, terms, range.lower, range.upper, start.location()));
  }

  private void bound() {
    Word start = tokens.peek(0).word();
    LpRange range = new LpRange(tokens);
    range.readLeading();
    Draft.Column column = declared();
    if (tokens.peek(0).word().upperCase().equals("FREE")) {
      range.limit(start, Kind.AT_LEAST, false, NEGATIVE_INFINITY);
      range.limit(tokens.take(), Kind.AT_MOST, false, POSITIVE_INFINITY);
    } else if (range.goesOn()) {
      range.readTrailing();
    }
    if (range.hasLower) {
      column.setLower(range.lower, start);
    }
    if (range.hasUpper) {
      column.setUpper(range.upper, start);
    }
  }

  private Optional<Word> label() {
    if (tokens.peek(1).kind() != Kind.COLON) {
      return Optional.empty();
    }
    Word name = tokens.kind() == Kind.NUMBER ? tokens.take() : tokens.take(Kind.NAME, "a name");
    tokens.take();
    return Optional.of(name);
  }

  private Linear sum() {
    Linear.Builder sum = new Linear.Builder();
    do {
      double factor = tokens.sign();
      boolean numbered = tokens.kind() == Kind.NUMBER;
      factor *= numbered ? tokens.take().coefficient() : 1;
      if (numbered && (tokens.kind() != Kind.NAME || tokens.peek(1).kind() == Kind.COLON)) {
        sum.addConstant(factor);
      } else {
        sum.add(draft.column(tokens.take(Kind.NAME, "a variable or a number")).index, factor);
      }
    } while (tokens.kind() == Kind.SIGN);
    return sum.build();
  }

  /** A variable that the objective or a constraint should have named. */
  private Draft.Column declared() {
    Word name = tokens.take(Kind.NAME, "a variable");
    if (draft.find(name.text()).isEmpty()) {
      draft.warn(
          name.location(),
          name + " is in neither the objective nor a constraint",
          "Check its spelling; capitals count.");
    }
    return draft.column(name);
  }

  private void settleBounds() {
    for (Draft.Column column : binaries) {
      column.integer = true;
      column.lower = Math.max(column.lower, 0);
      column.upper = Math.min(column.upper, 1);
    }
    for (Draft.Column column : draft.columns()) {
      if (column.upper < 0 && !column.hasLower) {
        draft.warn(
            column.location,
            column.name + " has a negative upper bound, and still the lower bound 0",
            "To let it be negative, write -inf <= before its name.");
      }
    }
  }

  /** The seventh constraint is c7, unless the file gives that name to another. */
  private void nameUnlabelled() {
    for (int i = 0; i < constraints.size(); i++) {
      Constraint rule = constraints.get(i);
      if (rule.name().isEmpty()) {
        StringBuilder name = new StringBuilder("c" + (i + 1));
        while (labels.containsKey(name.toString())) {
          name.append('_');
        }
        constraints.set(
            i,
            new Constraint(
                name.toString(), rule.expression(), rule.lower(), rule.upper(), rule.location()));
      }
    }
  }
}
