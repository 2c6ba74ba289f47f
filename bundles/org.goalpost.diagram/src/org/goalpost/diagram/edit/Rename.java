package org.goalpost.diagram.edit;

import java.util.Set;
import java.util.function.UnaryOperator;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Source;
import org.goalpost.diagram.source.Tokens;
import org.goalpost.diagram.source.Uses;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Named;
import org.goalpost.model.core.Reference;
import org.goalpost.model.core.Statement;

/** Renames an element, and every use of it. */
public record Rename(Element element, String name) implements Edit {
  /** The element as it is called afterwards. */
  public Element renamed() {
    return element.kind() == Kind.MODEL
        ? element
        : Element.of(element.kind(), Checks.newName(name, Set.of()));
  }

  @Override
  public TextChange plan(Source source) {
    if (!element.kind().isNamed()) {
      Checks.refuse(element + " has no name of its own", "");
    }
    var declaration = (Named) source.get(element);
    if (name.strip().equals(declaration.getName())) {
      return TextChange.NONE;
    }
    String fresh = Checks.newName(name, taken(source));
    var rewrite = new Rewrite(source).replace(Tokens.nameSpan(declaration), Spelling.name(fresh));
    for (Reference use : Uses.of(source, element)) {
      rewrite.replace(Tokens.nameSpan(use), Spelling.name(fresh));
    }
    if (element.kind().isSite()) {
      UnaryOperator<String> follow = end -> end.equals(element.name()) ? fresh : end;
      for (Statement statement : source.statements()) {
        Element link = source.elementOf(statement);
        if (link.touches(element.name())) {
          Reconnect.setEnds(
              rewrite, statement, link, follow.apply(link.name()), follow.apply(link.target()));
        }
      }
    }
    return rewrite.done();
  }

  private Set<String> taken(Source source) {
    if (element.kind() == Kind.MODEL) {
      return Set.of();
    }
    Set<String> taken = Uses.names(source);
    // A site may take the name that a link to nowhere asks for.
    if (source.site(name).kind() == Kind.UNKNOWN_SITE
        && element.kind().isSite()
        && source.elements().stream().anyMatch(link -> link.touches(name))) {
      taken.remove(name);
    }
    return taken;
  }
}
