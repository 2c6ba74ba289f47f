package org.goalpost.diagram.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Source;
import org.goalpost.diagram.source.Tokens;
import org.goalpost.diagram.source.Uses;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Index;
import org.goalpost.model.core.VariableDeclaration;

/** Adds a statement other than a site or link, with a body that is valid until it is filled in. */
public record Declare(Element element) implements Edit {
  /** Adds a statement under the first free name of the form {@code goal1}. */
  public static Declare numbered(Source source, Kind kind) {
    String stem = kind == Kind.FACTOR ? "factor" : kind.noun();
    return new Declare(
        Element.of(kind, kind.isNamed() ? Uses.numbered(stem, 1, Uses.names(source)) : ""));
  }

  @Override
  public TextChange plan(Source source) {
    if (source.isBlank()) {
      return Edit.all(List.of(new StartNetwork(), this)).plan(source);
    }
    if (source.find(element).isPresent()) {
      Checks.refuse("the model already has its " + element, "Select that to change it.");
    }
    if (element.kind() == Kind.PRODUCTS && !source.isNetwork()) {
      Checks.refuse("only a supply chain has products", "");
    }
    Set<String> taken = Uses.names(source);
    String quantity = quantity(source);
    String body =
        switch (element.kind()) {
          case PRODUCTS -> "{" + Uses.numbered("product", 1, taken) + "}";
          case FACTOR -> " { " + free("low", taken) + " 0.5, " + free("high", taken) + " 0.5 }";
          case PARAM -> " = 0";
          case VARIABLE -> " >= 0";
          case OBJECTIVE -> ": " + quantity;
          case GOAL -> ": " + quantity + " <= 0";
          case CONSTRAINT -> ": " + quantity + " >= 0";
          default -> throw new IllegalArgumentException("cannot declare " + element);
        };
    String name = element.kind().isNamed() ? Spelling.name(element.name()) : "";
    String statement = element.kind().keyword() + " " + name + body;
    return new Rewrite(source).addStatements(element.kind(), List.of(statement)).done();
  }

  private static String free(String name, Set<String> taken) {
    return taken.contains(name) ? Uses.numbered(name, 2, taken) : name;
  }

  /** Something that the model can measure: its cost, or the total of its first decision. */
  private static String quantity(Source source) {
    if (source.isNetwork()) {
      return "mean(totalCost)";
    }
    for (Element element : source.elements(Kind.VARIABLE)) {
      var variable = (VariableDeclaration) source.get(element);
      if (variable.isPerScenario() || variable.getFilter() != null) {
        continue;
      }
      Set<String> taken = Uses.names(source);
      List<String> iterators = new ArrayList<>();
      var loops = new StringBuilder();
      for (Index index : variable.getIndices()) {
        String iterator = index.getName() == null ? free("i", taken) : index.getName();
        taken.add(iterator);
        iterators.add(Spelling.name(iterator));
        loops.append(" for " + Spelling.name(iterator) + " in " + Tokens.text(index.getSet()));
      }
      String name = Spelling.name(element.name());
      return iterators.isEmpty()
          ? name
          : "sum(" + name + "[" + String.join(", ", iterators) + "]" + loops + ")";
    }
    return "0";
  }
}
