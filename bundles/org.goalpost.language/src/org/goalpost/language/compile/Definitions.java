package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.language.source.Limit;
import org.goalpost.model.core.ConstraintDeclaration;
import org.goalpost.model.core.CorePackage;
import org.goalpost.model.core.Declaration;
import org.goalpost.model.core.GoalDeclaration;
import org.goalpost.model.core.Indexed;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.Reference;
import org.goalpost.model.core.Statement;

/**
 * The names of a model. A declaration is compiled when it is first needed, so statements may come
 * in any order.
 */
final class Definitions {
  private final Faults faults;
  private final Function<Declaration, Meaning> compiler;
  private final Map<String, Declaration> declared = new LinkedHashMap<>();
  private final Map<String, Meaning> vocabulary = new LinkedHashMap<>();
  private final Map<Declaration, Optional<Meaning>> compiled = new HashMap<>();
  private final List<Declaration> underWay = new ArrayList<>();

  Definitions(Model model, Faults faults, Function<Declaration, Meaning> compiler) {
    this.faults = faults;
    this.compiler = compiler;
    // No formula can use a constraint or goal, so a rule may share its name with what it limits.
    Map<String, Declaration> rules = new HashMap<>();
    for (Statement statement : model.getStatements()) {
      if (statement instanceof Declaration next && isShared(next)) {
        Declaration first = (isRule(next) ? rules : declared).putIfAbsent(next.getName(), next);
        if (first != null) {
          int line = faults.locate(first).line();
          faults.report(
              new Fault(
                  next,
                  "'" + next.getName() + "' is already declared on line " + line,
                  "Give one of the two another name."));
        }
      }
    }
  }

  /** Whether it belongs to the part of the language that every kind of model has. */
  static boolean isShared(Statement statement) {
    return statement.eClass().getEPackage().equals(CorePackage.eINSTANCE);
  }

  static boolean isRule(Statement statement) {
    return statement instanceof ConstraintDeclaration || statement instanceof GoalDeclaration;
  }

  void define(String name, Meaning meaning) {
    vocabulary.put(name, meaning);
  }

  Optional<Declaration> declaration(String name) {
    return Optional.ofNullable(declared.get(name));
  }

  Optional<Meaning> ofDomain(String name) {
    return Optional.ofNullable(vocabulary.get(name));
  }

  boolean knows(String name) {
    return declared.containsKey(name) || vocabulary.containsKey(name);
  }

  List<String> names() {
    return Stream.concat(declared.keySet().stream(), vocabulary.keySet().stream()).toList();
  }

  /**
   * The declaration that a reference means. It hides a word of the domain, except inside itself and
   * where only the domain's takes subscripts: {@code minimize shortage: mean(shortage)}.
   */
  Optional<Declaration> meantBy(Reference reference) {
    return declaration(reference.getName())
        .filter(
            found -> {
              boolean indexed = found instanceof Indexed loop && !loop.getIndices().isEmpty();
              boolean fits = indexed || reference.getSubscripts().isEmpty();
              return !vocabulary.containsKey(reference.getName())
                  || (fits && !underWay.contains(found));
            });
  }

  /** Throws {@link Fault#REPORTED} if the declaration is faulty. */
  Meaning require(Declaration declaration, EObject use) {
    int start = underWay.indexOf(declaration);
    if (start >= 0) {
      String circle =
          underWay.subList(start, underWay.size()).stream()
              .map(Declaration::getName)
              .collect(Collectors.joining(" -> "));
      throw new Fault(
          use,
          "'" + declaration.getName() + "' is defined in terms of itself",
          "Break the circle " + circle + " -> " + declaration.getName() + ".");
    }
    if (underWay.size() == Limit.DEFINITIONS.most() && !compiled.containsKey(declaration)) {
      throw new Fault(
          use, Limit.DEFINITIONS.exceeded(), "Declare each name above the lines that use it.");
    }
    return compile(declaration).orElseThrow(() -> Fault.REPORTED);
  }

  /** Empty if the declaration is faulty. */
  Optional<Meaning> compile(Declaration declaration) {
    Optional<Meaning> meaning = compiled.get(declaration);
    if (meaning == null) {
      underWay.add(declaration);
      meaning = faults.attempt(declaration, () -> compiler.apply(declaration));
      underWay.remove(underWay.size() - 1);
      compiled.put(declaration, meaning);
    }
    return meaning;
  }

  /** What a declaration became, if it has been compiled without fault. */
  Optional<Meaning> known(Declaration declaration) {
    return compiled.getOrDefault(declaration, Optional.empty());
  }
}
