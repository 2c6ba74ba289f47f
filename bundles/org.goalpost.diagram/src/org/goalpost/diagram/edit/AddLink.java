package org.goalpost.diagram.edit;

import java.util.List;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Source;

/** Adds a link that costs nothing and has no limit. */
public record AddLink(String from, String to) implements Edit {
  public Element element() {
    return Element.link(from, to);
  }

  @Override
  public TextChange plan(Source source) {
    return new AddLinks(List.of(element())).plan(source);
  }
}
