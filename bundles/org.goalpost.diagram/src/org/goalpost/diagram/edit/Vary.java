package org.goalpost.diagram.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.InputException;
import org.goalpost.diagram.source.Attribute;
import org.goalpost.diagram.source.Axis;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Source;
import org.goalpost.diagram.source.Tokens;
import org.goalpost.diagram.source.ValueGrid;
import org.goalpost.model.Spelling;

/**
 * Lets an attribute vary by some axes. Along a new axis its values repeat; along one that is
 * dropped, the first is kept.
 */
public record Vary(Element element, Attribute attribute, List<Axis> axes) implements Edit {
  @Override
  public TextChange plan(Source source) {
    if (attribute.formula(source.get(element)).isEmpty() && attribute.whenUnset().matches("\\d+")) {
      return Edit.all(List.of(new SetAttribute(element, attribute, attribute.whenUnset()), this))
          .plan(source);
    }
    ValueGrid old =
        attribute
            .formula(source.get(element))
            .map(formula -> ValueGrid.of(formula, Axis.all(source)))
            .orElseThrow(
                () ->
                    new InputException(
                        attribute.title() + " has no value yet", "Enter one first."));
    if (old.axes().equals(axes)) {
      return TextChange.NONE;
    }
    var value = new StringBuilder(list(old, new HashMap<>()));
    axes.forEach(axis -> value.append(" by ").append(Spelling.name(axis.name())));
    return new SetAttribute(element, attribute, value.toString()).plan(source);
  }

  private String list(ValueGrid old, Map<Axis, Integer> places) {
    if (places.size() == axes.size()) {
      return Tokens.text(old.cell(places));
    }
    Axis axis = axes.get(places.size());
    List<String> items = new ArrayList<>();
    for (int place = 0; place < axis.members().size(); place++) {
      places.put(axis, place);
      items.add(list(old, places));
    }
    places.remove(axis);
    return "[" + String.join(", ", items) + "]";
  }
}
