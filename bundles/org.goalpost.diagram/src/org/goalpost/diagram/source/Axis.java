package org.goalpost.diagram.source;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.Named;
import org.goalpost.model.core.Reference;
import org.goalpost.model.core.ScenarioFactor;
import org.goalpost.model.core.SetLiteral;
import org.goalpost.model.supplychain.ProductList;

/**
 * What a value can vary by: a scenario factor, or the products.
 *
 * @param name the word after {@code by}
 */
public record Axis(Element element, String name, List<String> members) {
  /** The word after {@code by} for the products. */
  public static final String PRODUCT = "product";

  /** The axes whose members the text lists one by one. */
  public static List<Axis> all(Source source) {
    return source.elements().stream().flatMap(element -> of(source, element).stream()).toList();
  }

  /** The axis that an element declares, if the text lists its members one by one. */
  public static Optional<Axis> of(Source source, Element element) {
    List<? extends Named> members = members(source.get(element));
    String name = element.kind() == Kind.PRODUCTS ? PRODUCT : element.name();
    return members.isEmpty()
        ? Optional.empty()
        : Optional.of(new Axis(element, name, members.stream().map(Named::getName).toList()));
  }

  /** The outcomes of a factor or the names in a product list; none if they are computed or read. */
  public static List<? extends Named> members(EObject statement) {
    if (statement instanceof ScenarioFactor factor) {
      return factor.getOutcomes();
    }
    if (statement instanceof ProductList list
        && list.getMembers() instanceof SetLiteral set
        && set.getIndices().isEmpty()
        && set.getMembers().stream().allMatch(Axis::isPlainName)) {
      return set.getMembers().stream().map(Reference.class::cast).toList();
    }
    return List.of();
  }

  /** Whether a word after {@code by}, or the set of an index, means this axis. */
  public boolean isCalled(String word) {
    return name.equals(word) || (element.kind() == Kind.PRODUCTS && word.equals("Products"));
  }

  private static boolean isPlainName(Formula member) {
    return member instanceof Reference reference && reference.getSubscripts().isEmpty();
  }
}
