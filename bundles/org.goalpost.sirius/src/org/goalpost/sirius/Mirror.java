package org.goalpost.sirius;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.goalpost.diagram.source.Element;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.Statement;
import org.goalpost.model.supplychain.Link;
import org.goalpost.model.supplychain.Site;
import org.goalpost.model.supplychain.SupplyChainPackage;
import org.jspecify.annotations.Nullable;

/** Makes a model equal to another with few changes, since Sirius ties each shape to an object. */
final class Mirror {
  private Mirror() {}

  /** As {@link Element#of(EObject)}, for an object that was not parsed and so has no text. */
  static Element element(EObject object) {
    return object instanceof Link link
        ? Element.link(
            end(link, SupplyChainPackage.Literals.LINK__SOURCE),
            end(link, SupplyChainPackage.Literals.LINK__TARGET))
        : Element.of(object);
  }

  private static String end(Link link, EReference end) {
    return link.eGet(end, false) instanceof Site site ? site.getName() : "";
  }

  /** The statement that stands for an element. */
  static Optional<Statement> find(Model model, Element element) {
    return model.getStatements().stream().filter(each -> element(each).equals(element)).findFirst();
  }

  /** Afterwards the mirror equals the parsed model, and has kept each statement that is in both. */
  static void follow(Model mirror, Model parsed) {
    Map<Element, Statement> old = new HashMap<>();
    mirror.getStatements().forEach(statement -> old.putIfAbsent(element(statement), statement));
    List<Statement> copies = List.copyOf(EcoreUtil.copy(parsed).getStatements());
    Map<EObject, Statement> kept = new IdentityHashMap<>();
    for (Statement copy : copies) {
      Statement same = old.remove(element(copy));
      kept.put(copy, same != null && same.eClass() == copy.eClass() ? same : copy);
    }
    for (Statement copy : copies) {
      update(Objects.requireNonNull(kept.get(copy)), copy, kept);
    }
    ECollections.setEList(mirror.getStatements(), copies.stream().map(kept::get).toList());
    if (!Objects.equals(mirror.getName(), parsed.getName())) {
      mirror.setName(parsed.getName());
    }
  }

  private static void update(Statement target, Statement copy, Map<EObject, Statement> kept) {
    for (EStructuralFeature feature : copy.eClass().getEAllStructuralFeatures()) {
      Object value = copy.eGet(feature);
      if (value instanceof Statement referred) {
        if (target.eGet(feature) != kept.get(referred)) {
          target.eSet(feature, kept.get(referred));
        }
      } else if (!equal(target.eGet(feature), value)) {
        target.eSet(feature, value instanceof List<?> list ? List.copyOf(list) : value);
      }
    }
  }

  private static boolean equal(@Nullable Object one, @Nullable Object other) {
    if (one instanceof List<?> left && other instanceof List<?> right) {
      return left.size() == right.size()
          && IntStream.range(0, left.size()).allMatch(i -> equal(left.get(i), right.get(i)));
    }
    return one instanceof EObject left && other instanceof EObject right
        ? EcoreUtil.equals(left, right)
        : Objects.equals(one, other);
  }
}
