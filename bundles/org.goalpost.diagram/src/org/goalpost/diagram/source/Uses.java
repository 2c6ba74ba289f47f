package org.goalpost.diagram.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.model.core.Indexed;
import org.goalpost.model.core.Named;
import org.goalpost.model.core.Reference;

/**
 * Finds where names are used. It reads only the syntax, so it also works on a model with errors.
 */
public final class Uses {
  private Uses() {}

  /** All objects of one type inside another, in the order of the model. */
  public static <T> List<T> inside(EObject root, Class<T> type) {
    List<T> found = new ArrayList<>();
    root.eAllContents()
        .forEachRemaining(
            object -> {
              if (type.isInstance(object)) {
                found.add(type.cast(object));
              }
            });
    return found;
  }

  /** The references inside an object, except those to iterators. */
  public static List<Reference> references(EObject root) {
    return inside(root, Reference.class).stream()
        .filter(reference -> reference.getName() != null && !isIterator(reference))
        .toList();
  }

  /** Whether a formula can refer to an element. */
  public static boolean isUsable(Element element) {
    return element.kind().isNamed()
        && !Set.of(Kind.MODEL, Kind.GOAL, Kind.CONSTRAINT).contains(element.kind());
  }

  /** The references to an element. */
  public static List<Reference> of(Source source, Element element) {
    return isUsable(element) ? of(source, element.name()) : List.of();
  }

  /** The references that are spelled like this. */
  public static List<Reference> of(Source source, String name) {
    return source.model().map(Uses::references).orElse(List.of()).stream()
        .filter(reference -> reference.getName().equals(name))
        .toList();
  }

  /** Every name that the model declares or uses; a new name outside it changes no meaning. */
  public static Set<String> names(Source source) {
    Set<String> names = new HashSet<>();
    for (Named named : source.model().map(model -> inside(model, Named.class)).orElse(List.of())) {
      names.add(named.getName());
    }
    for (Element link : source.elements(Kind.LINK)) {
      names.add(link.name());
      names.add(link.target());
    }
    return names;
  }

  /** The stem with the lowest number after it that is not yet taken. */
  public static String numbered(String stem, int first, Set<String> taken) {
    int number = first;
    while (taken.contains(stem + number)) {
      number++;
    }
    return stem + number;
  }

  private static boolean isIterator(Reference reference) {
    for (EObject at = reference.eContainer(); at != null; at = at.eContainer()) {
      if (at instanceof Indexed loop
          && loop.getIndices().stream().anyMatch(i -> reference.getName().equals(i.getName()))) {
        return true;
      }
    }
    return false;
  }
}
