package org.goalpost.ui.diagram.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.diagram.source.Attribute;
import org.goalpost.diagram.source.Axis;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Source;
import org.goalpost.diagram.source.ValueGrid;
import org.goalpost.ui.diagram.state.Editing;

/**
 * All that decides which widgets a form has. While it stays the same they stay too, with the focus.
 *
 * @param kind of the first selected element
 * @param count of the selected elements that have a statement
 * @param attributes those that all of them have
 * @param grids the axes of each attribute that has a value for each scenario or product
 * @param listed the statements that the model's own form lists
 * @param hasMembers whether it lists outcomes or products one by one
 */
record Shape(
    Kind kind,
    int count,
    List<Attribute> attributes,
    Map<Attribute, List<Axis>> grids,
    List<Element> listed,
    boolean hasMembers,
    boolean network,
    int columns) {

  /** With more values than this, an attribute is edited as one formula. */
  private static final int MOST_CELLS = 120;

  static Shape of(Editing editing, int columns) {
    Source source = editing.source();
    List<Element> subjects = subjects(editing);
    Kind kind = editing.selection().stream().findFirst().map(Element::kind).orElse(Kind.MODEL);
    List<Attribute> attributes = new ArrayList<>();
    Map<Attribute, List<Axis>> grids = new LinkedHashMap<>();
    boolean hasMembers = false;
    if (!subjects.isEmpty()) {
      attributes.addAll(Attribute.of(source.get(subjects.get(0))));
      subjects.forEach(each -> attributes.retainAll(Attribute.of(source.get(each))));
    }
    if (subjects.size() == 1) {
      EObject statement = source.get(subjects.get(0));
      List<Axis> axes = Axis.all(source);
      hasMembers = !Axis.members(statement).isEmpty();
      for (Attribute attribute : attributes) {
        attribute
            .formula(statement)
            .map(formula -> ValueGrid.of(formula, axes))
            .filter(grid -> !grid.axes().isEmpty() && grid.cells().size() <= MOST_CELLS)
            .ifPresent(grid -> grids.put(attribute, grid.axes()));
      }
    }
    List<Element> listed =
        source.elements().stream()
            .filter(each -> kind == Kind.MODEL && !each.kind().isSite() && each.kind() != Kind.LINK)
            .toList();
    return new Shape(
        kind, subjects.size(), attributes, grids, listed, hasMembers, source.isNetwork(), columns);
  }

  /** The selected elements that the text declares. */
  static List<Element> subjects(Editing editing) {
    return editing.selection().stream()
        .filter(each -> editing.source().find(each).isPresent())
        .toList();
  }
}
