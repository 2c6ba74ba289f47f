package org.goalpost.language.source;

import java.util.List;
import java.util.Optional;

/**
 * A name that a model can use. Spans cover the name as it is typed, with any quotes.
 *
 * @param declaration empty for functions, the domain's vocabulary and members read from a file
 * @param scope where an iterator is known; empty for names that are known everywhere
 * @param signature the name with its sets or arguments: {@code price[Items]}
 * @param value a short text of what it holds; may be empty
 * @param help what it means, or the comment at its declaration; may be empty
 */
public record Symbol(
    String name,
    Kind kind,
    Optional<Span> declaration,
    List<Span> uses,
    Optional<Span> scope,
    String signature,
    String value,
    String help) {
  public Symbol {
    uses = List.copyOf(uses);
  }

  /** What a name stands for. */
  public enum Kind {
    SET,
    MEMBER,
    PARAM,
    VARIABLE,
    LET,
    FACTOR,
    OBJECTIVE,
    GOAL,
    CONSTRAINT,
    SITE,
    ITERATOR,
    QUANTITY,
    FUNCTION
  }
}
