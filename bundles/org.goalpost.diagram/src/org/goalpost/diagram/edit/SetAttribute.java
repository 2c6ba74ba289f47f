package org.goalpost.diagram.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.goalpost.core.InputException;
import org.goalpost.diagram.source.Attribute;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Source;
import org.goalpost.diagram.source.Tokens;
import org.goalpost.language.source.Span;
import org.goalpost.model.core.Formula;

/**
 * Sets an attribute to a number or formula, or leaves it out.
 *
 * @param value empty to leave it out; for {@link Attribute#EXISTING}, anything else sets it
 */
public record SetAttribute(Element element, Attribute attribute, String value) implements Edit {
  @Override
  public TextChange plan(Source source) {
    EObject statement = source.get(element);
    if (!Attribute.of(statement).contains(attribute)) {
      Checks.refuse(element + " has no such attribute as " + attribute.title(), "");
    }
    Optional<Span> old = Tokens.span(statement, attribute.feature(statement));
    var rewrite = new Rewrite(source);
    if (value.isBlank()) {
      if (!attribute.isOptional()) {
        Checks.refuse(attribute.title() + " cannot be left empty", "");
      }
      old.ifPresent(span -> remove(rewrite, statement, span));
    } else if (old.isEmpty()) {
      add(rewrite, statement);
    } else if (attribute != Attribute.EXISTING && !value.equals(attribute.text(statement))) {
      rewrite.replace(old.get(), Checks.value(attribute, value));
    }
    return rewrite.done();
  }

  private void add(Rewrite rewrite, EObject statement) {
    String clause =
        attribute.keyword()
            + (attribute == Attribute.EXISTING ? "" : " " + Checks.value(attribute, value));
    List<ILeafNode> tokens = Tokens.of(statement);
    int end = tokens.get(tokens.size() - 1).getEndOffset();
    if (attribute == Attribute.EXPANSION_COST) {
      Formula expansion =
          Attribute.EXPANSION
              .formula(statement)
              .orElseThrow(
                  () ->
                      new InputException(
                          element + " has no expansion", "Give the expansion first."));
      rewrite.insert(Tokens.span(expansion).end(), " " + clause);
    } else if (!element.kind().isSite()) {
      rewrite.insert(end, " " + clause);
    } else if (tokens.size() == 2) {
      rewrite.insert(end, " { " + clause + " }");
    } else if (tokens.size() == 4) {
      int open = tokens.get(2).getEndOffset();
      rewrite.insert(open, " " + clause + (open == end - 1 ? " " : ""));
    } else {
      Span last =
          Attribute.of(statement).stream()
              .filter(other -> other != Attribute.EXPANSION_COST)
              .flatMap(other -> clause(statement, other, tokens).stream())
              .max(Comparator.comparingInt(Span::offset))
              .orElseThrow();
      rewrite.appendItem(last, clause);
    }
  }

  private void remove(Rewrite rewrite, EObject statement, Span old) {
    List<ILeafNode> tokens = Tokens.of(statement);
    Span clause = clause(statement, attribute, tokens).orElse(old);
    ILeafNode before = Rewrite.tokenBefore(clause.offset(), tokens);
    ILeafNode last = tokens.get(tokens.size() - 1);
    if (attribute == Attribute.EXPANSION_COST || !element.kind().isSite()) {
      int start = before.getText().equals(",") ? before.getOffset() : clause.offset();
      rewrite.remove(start, clause.end());
    } else if (before == tokens.get(2)
        && Rewrite.tokenBefore(last.getOffset(), tokens).getEndOffset() == clause.end()) {
      rewrite.remove(before.getOffset(), last.getEndOffset());
    } else {
      rewrite.removeItem(clause, tokens);
    }
  }

  /** From an attribute's keyword to the end of its value; an expansion includes its cost. */
  private static Optional<Span> clause(EObject statement, Attribute of, List<ILeafNode> tokens) {
    Optional<Span> value = Tokens.span(statement, of.feature(statement));
    if (value.isEmpty() || of == Attribute.EXISTING) {
      return value;
    }
    Span last =
        of == Attribute.EXPANSION
            ? Attribute.EXPANSION_COST.formula(statement).map(Tokens::span).orElse(value.get())
            : value.get();
    int keyword = Rewrite.tokenBefore(value.get().offset(), tokens).getOffset();
    return Optional.of(Tokens.between(keyword, last.end()));
  }
}
