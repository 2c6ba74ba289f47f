package org.goalpost.diagram.edit;

import java.util.List;
import org.goalpost.diagram.source.Attribute;
import org.goalpost.diagram.source.Axis;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Source;
import org.goalpost.diagram.source.Tokens;
import org.goalpost.diagram.source.ValueGrid;
import org.goalpost.model.core.Formula;

/**
 * Sets an attribute's value for one scenario or product.
 *
 * @param cell the place in the attribute's {@link ValueGrid}
 */
public record SetCell(Element element, Attribute attribute, int cell, String value)
    implements Edit {
  @Override
  public TextChange plan(Source source) {
    List<Formula> cells =
        attribute
            .formula(source.get(element))
            .map(formula -> ValueGrid.of(formula, Axis.all(source)).cells())
            .orElse(List.of());
    if (cell >= cells.size()) {
      Checks.refuse(element + " no longer has this value", "");
    }
    if (value.isBlank()) {
      Checks.refuse("each scenario and product needs a value", "");
    }
    return new Rewrite(source)
        .replace(Tokens.span(cells.get(cell)), Checks.value(attribute, value))
        .done();
  }
}
