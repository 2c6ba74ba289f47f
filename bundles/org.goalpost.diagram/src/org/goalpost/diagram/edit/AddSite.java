package org.goalpost.diagram.edit;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Source;
import org.goalpost.diagram.source.Uses;
import org.goalpost.model.Spelling;

/** Adds a site without attributes. The first one also starts the model, if the text is blank. */
public record AddSite(Kind kind, String name) implements Edit {
  /** Adds a site under the first free name of the form {@code Plant1}. */
  public static AddSite numbered(Source source, Kind kind) {
    return new AddSite(kind, Uses.numbered(kind.title(), 1, Uses.names(source)));
  }

  public Element element() {
    return Element.of(kind, name);
  }

  @Override
  public TextChange plan(Source source) {
    if (source.isBlank()) {
      return Edit.all(List.of(new StartNetwork(), this)).plan(source);
    }
    if (!source.isNetwork()) {
      Checks.refuse("only a supply chain has sites", "");
    }
    // Declaring a site that links already name is how such links are mended.
    Set<String> taken =
        source.elements().stream()
            .filter(element -> element.kind().isNamed())
            .map(Element::name)
            .collect(Collectors.toSet());
    String statement = kind.keyword() + " " + Spelling.name(Checks.newName(name, taken));
    return new Rewrite(source).addStatements(kind, List.of(statement)).done();
  }
}
