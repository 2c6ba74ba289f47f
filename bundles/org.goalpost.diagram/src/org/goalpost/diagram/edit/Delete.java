package org.goalpost.diagram.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Source;
import org.goalpost.diagram.source.Tokens;
import org.goalpost.diagram.source.Uses;
import org.goalpost.language.source.Span;
import org.goalpost.model.core.Reference;
import org.goalpost.model.core.Statement;

/** Deletes elements; a site goes with its links. What a remaining formula uses cannot go. */
public record Delete(Set<Element> elements) implements Edit {
  @Override
  public TextChange plan(Source source) {
    Set<String> sites =
        elements.stream()
            .filter(element -> element.kind().isSite())
            .map(Element::name)
            .collect(Collectors.toSet());
    Predicate<Element> goes =
        element ->
            element.kind() != Kind.MODEL
                && (elements.contains(element)
                    || (element.kind() == Kind.LINK
                        && (sites.contains(element.name()) || sites.contains(element.target()))));
    requireUnused(source, goes);
    var rewrite = new Rewrite(source);
    for (Statement statement : source.statements()) {
      if (goes.test(source.elementOf(statement))) {
        Span span = Tokens.span(statement);
        rewrite.remove(span.offset(), span.end());
      }
    }
    return rewrite.done();
  }

  private void requireUnused(Source source, Predicate<Element> goes) {
    Map<String, Element> names = new HashMap<>();
    elements.stream().filter(Uses::isUsable).forEach(element -> names.put(element.name(), element));
    for (Reference use : source.model().map(Uses::references).orElse(List.of())) {
      Element used = names.get(use.getName());
      if (used != null && !goes.test(source.elementOf(use))) {
        Checks.refuse(
            used + " is used by " + source.elementOf(use), "Change or delete that first.");
      }
    }
  }
}
