package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.goalpost.model.core.Declaration;
import org.goalpost.model.core.ParamDeclaration;
import org.goalpost.model.core.Reference;
import org.goalpost.model.core.VariableDeclaration;

/** Looks for some kind of part in a formula, and in the definitions of the names that it uses. */
final class Lineage {
  private final Definitions definitions;
  private final Requests requests;
  private final Predicate<EObject> sought;
  private final Map<Declaration, Boolean> known = new HashMap<>();

  Lineage(Definitions definitions, Requests requests, Predicate<EObject> sought) {
    this.definitions = definitions;
    this.requests = requests;
    this.sought = sought;
  }

  boolean isIn(EObject part) {
    return sought.test(part)
        || part.eContents().stream().anyMatch(this::isIn)
        || definitionOf(part).filter(this::isInDefinition).isPresent();
  }

  /** What a name stands for, unless that is a variable. Within itself, it is the domain's word. */
  Optional<Declaration> definitionOf(EObject part) {
    return part instanceof Reference name
        ? definitions
            .meantBy(name)
            .filter(
                found ->
                    !(found instanceof VariableDeclaration || EcoreUtil.isAncestor(found, part)))
        : Optional.empty();
  }

  private boolean isInDefinition(Declaration declaration) {
    // The first entry ends a circle.
    if (known.putIfAbsent(declaration, false) == null) {
      List<EObject> parts = new ArrayList<>(declaration.eContents());
      if (declaration instanceof ParamDeclaration param) {
        requests.valuesFor(param).forEach(change -> parts.add(change.value()));
      }
      known.put(declaration, parts.stream().anyMatch(this::isIn));
    }
    return known.getOrDefault(declaration, false);
  }
}
