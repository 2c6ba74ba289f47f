package org.goalpost.language.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.goalpost.core.text.Suggestions;
import org.goalpost.language.source.Finding;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.Named;
import org.goalpost.model.core.Statement;

/** The cross-references from one statement to another, such as the ends of a link. */
public final class Links {
  private static final int MOST_ERRORS = 100;

  private Links() {}

  /** The features through which a statement can refer to others. */
  public static List<EReference> of(Statement statement) {
    return statement.eClass().getEAllReferences().stream()
        .filter(reference -> !reference.isContainment())
        .toList();
  }

  /** The statements of one type by name. Of two with one name, the first counts. */
  static Map<String, EObject> targets(EObject model, EClass type) {
    Map<String, EObject> targets = new LinkedHashMap<>();
    for (EObject statement : model.eContents()) {
      if (type.isInstance(statement)
          && statement instanceof Named named
          && named.getName() != null) {
        targets.putIfAbsent(named.getName(), statement);
      }
    }
    return targets;
  }

  static String nameAt(INode node) {
    return Spelling.nameOf(NodeModelUtils.getTokenText(node));
  }

  /** Links a model that is in no resource, and returns what could not be linked. */
  static List<Finding> resolve(Model model, Document document) {
    List<Finding> errors = new ArrayList<>();
    Map<EClass, Map<String, EObject>> byType = new HashMap<>();
    for (Statement statement : model.getStatements()) {
      for (EReference reference : of(statement)) {
        EClass type = reference.getEReferenceType();
        Map<String, EObject> targets = byType.computeIfAbsent(type, key -> targets(model, key));
        for (INode node : NodeModelUtils.findNodesForFeature(statement, reference)) {
          EObject target = targets.get(nameAt(node));
          if (target != null) {
            statement.eSet(reference, target);
          } else if (errors.size() < MOST_ERRORS) {
            errors.add(unknown(node, type, targets, document));
          }
        }
      }
    }
    return errors;
  }

  private static Finding unknown(
      INode node, EClass type, Map<String, EObject> targets, Document document) {
    String noun = type.getName().toLowerCase(Locale.ROOT);
    Optional<String> closest = Suggestions.closest(nameAt(node), targets.keySet());
    return document.error(
        Spans.of(node),
        "there is no " + noun + " '" + nameAt(node) + "'",
        closest
            .map(name -> "Did you mean '" + name + "'?")
            .orElse("Declare the " + noun + ", or correct the name."),
        closest.map(Spelling::name).stream().toList());
  }
}
