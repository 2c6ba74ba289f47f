package org.goalpost.diagram.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Source;
import org.goalpost.model.Spelling;

/** Adds links that cost nothing and have no limit. */
public record AddLinks(List<Element> links) implements Edit {
  /** The missing links from each of some sites to each of the next kind among them. */
  public static AddLinks between(Source source, Collection<Element> sites) {
    List<Element> links = new ArrayList<>();
    List<Element> before = List.of();
    for (Kind kind : Kind.SITES) {
      List<Element> tier = source.elements(kind).stream().filter(sites::contains).toList();
      for (Element from : before) {
        tier.forEach(to -> links.add(Element.link(from.name(), to.name())));
      }
      before = tier.isEmpty() ? before : tier;
    }
    links.removeAll(source.elements());
    return new AddLinks(links);
  }

  @Override
  public TextChange plan(Source source) {
    if (links.isEmpty()) {
      Checks.refuse(
          "there is no link to add", "Select sites of two kinds that are not yet linked.");
    }
    List<String> statements = new ArrayList<>();
    for (Element link : links) {
      Checks.requireLinkable(source, link.name(), link.target());
      statements.add("link " + Spelling.name(link.name()) + " -> " + Spelling.name(link.target()));
    }
    return new Rewrite(source).addStatements(Kind.LINK, statements).done();
  }
}
