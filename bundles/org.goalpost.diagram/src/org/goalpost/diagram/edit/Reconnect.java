package org.goalpost.diagram.edit;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Source;
import org.goalpost.diagram.source.Tokens;
import org.goalpost.model.Spelling;

/** Gives a link other ends, and keeps its attributes. */
public record Reconnect(Element link, String from, String to) implements Edit {
  @Override
  public TextChange plan(Source source) {
    if (link.equals(Element.link(from, to))) {
      return TextChange.NONE;
    }
    Checks.requireLinkable(source, from, to);
    var rewrite = new Rewrite(source);
    setEnds(rewrite, source.get(link), link, from, to);
    return rewrite.done();
  }

  /** Rewrites those ends of a link that differ, so that the others keep their spelling. */
  static void setEnds(Rewrite rewrite, EObject statement, Element link, String from, String to) {
    List<ILeafNode> tokens = Tokens.of(statement);
    if (!from.equals(link.name())) {
      rewrite.replace(Tokens.span(tokens.get(1)), Spelling.name(from));
    }
    if (!to.equals(link.target())) {
      rewrite.replace(Tokens.span(tokens.get(3)), Spelling.name(to));
    }
  }
}
