package org.goalpost.language.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.goalpost.core.InputException;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.Replacement;
import org.goalpost.language.source.Span;
import org.goalpost.language.source.Symbol;
import org.goalpost.model.Spelling;

/** Gives a name another spelling everywhere, provided that the model then means the same. */
public final class Renaming {
  private Renaming() {}

  /** The declaration and the uses of a name, in the order of the text. */
  public static List<Span> mentions(Symbol symbol) {
    return Stream.concat(symbol.declaration().stream(), symbol.uses().stream())
        .distinct()
        .sorted(Comparator.comparingInt(Span::offset))
        .toList();
  }

  /**
   * The name at a caret.
   *
   * @throws InputException if there is none that can be renamed
   */
  public static Snapshot.Mention target(Snapshot snapshot, int caret) {
    if (snapshot.hasSyntaxErrors()) {
      throw new InputException(
          "the text has a syntax error, so some uses of the name could be missed",
          "Correct it first.");
    }
    Snapshot.Mention mention =
        snapshot
            .mentionAt(caret)
            .orElseThrow(
                () -> new InputException("there is no name here", "Put the caret on a name."));
    if (mention.symbol().declaration().isEmpty()) {
      throw new InputException(
          "'" + mention.symbol().name() + "' is not declared in this file",
          "It belongs to the language or comes from a table.");
    }
    return mention;
  }

  /**
   * Renames the name at a caret. It compiles the result, so it is for a background thread.
   *
   * @param typed the new name, with or without quotes
   * @throws InputException if the name is taken, or the model would break
   */
  public static List<Replacement> rename(Snapshot snapshot, int caret, String typed) {
    Symbol symbol = target(snapshot, caret).symbol();
    String name = Spelling.nameOf(typed.strip());
    if (name.isBlank()) {
      throw new InputException("a name cannot be empty", "Type a name.");
    }
    if (name.equals(symbol.name())) {
      return List.of();
    }
    List<Replacement> change =
        mentions(symbol).stream().map(span -> Replacement.of(span, Spelling.name(name))).toList();
    Snapshot after = snapshot.withText(Replacement.apply(snapshot.text(), change));
    List<Finding> errors = errors(after);
    if (errors.size() > errors(snapshot).size()) {
      List<String> known = errors(snapshot).stream().map(f -> f.diagnostic().cause()).toList();
      Finding first =
          errors.stream()
              .filter(finding -> !known.contains(finding.diagnostic().cause()))
              .findFirst()
              .orElse(errors.get(0));
      throw new InputException(
          "that name would break the model: " + first.diagnostic().cause(), "Choose another name.");
    }
    if (!bindings(snapshot).equals(bindings(after))) {
      throw new InputException(
          "'" + name + "' already stands for something else here", "Choose another name.");
    }
    return change;
  }

  private static List<Finding> errors(Snapshot snapshot) {
    return snapshot.findings().stream().filter(Finding::isError).toList();
  }

  /**
   * For each token, the first token that stands for the same thing; renaming must keep them all.
   */
  private static List<Integer> bindings(Snapshot snapshot) {
    var first = new IdentityHashMap<Symbol, Integer>();
    List<Integer> bindings = new ArrayList<>();
    for (Token token : snapshot.tokens()) {
      int position = bindings.size();
      Optional<Symbol> symbol = snapshot.symbolOf(token);
      bindings.add(symbol.map(s -> first.computeIfAbsent(s, key -> position)).orElse(-1));
    }
    return bindings;
  }
}
