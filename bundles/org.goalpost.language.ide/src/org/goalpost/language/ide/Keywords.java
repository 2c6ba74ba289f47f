package org.goalpost.language.ide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.goalpost.language.GoalLanguage;
import org.goalpost.model.core.CorePackage;
import org.jspecify.annotations.Nullable;

/**
 * What the grammar and the metamodels say about the keywords. No keyword is listed here, so a new
 * domain needs no change to the editor.
 */
final class Keywords {
  private static final Grammar GRAMMAR =
      GoalLanguage.injector().getInstance(IGrammarAccess.class).getGrammar();
  private static final Set<String> ALL =
      GrammarUtil.getAllKeywords(GRAMMAR).stream()
          .filter(Keywords::isWord)
          .collect(Collectors.toUnmodifiableSet());
  private static final Map<String, EClass> STATEMENTS = statements();

  private Keywords() {}

  private static Map<String, EClass> statements() {
    Map<String, EClass> found = new LinkedHashMap<>();
    for (ParserRule rule : GrammarUtil.allParserRules(GRAMMAR)) {
      if (!rule.isFragment()
          && rule.getType().getClassifier() instanceof EClass type
          && CorePackage.Literals.STATEMENT.isSuperTypeOf(type)) {
        openers(rule).forEach(keyword -> found.put(keyword.getValue(), type));
      }
    }
    return found;
  }

  /** The keywords with which a rule must begin, if any. */
  private static List<Keyword> openers(AbstractRule rule) {
    if (!(rule.getAlternatives() instanceof Group group)) {
      return List.of();
    }
    AbstractElement first = group.getElements().get(0);
    if (first instanceof Assignment assignment
        && assignment.getTerminal() instanceof RuleCall call
        && call.getRule() instanceof EnumRule choices) {
      return GrammarUtil.containedKeywords(choices);
    }
    return first instanceof Keyword keyword ? List.of(keyword) : List.of();
  }

  private static boolean isWord(String text) {
    return Character.isLetter(text.charAt(0));
  }

  static boolean contains(String word) {
    return ALL.contains(word);
  }

  static boolean startsStatement(String word) {
    return STATEMENTS.containsKey(word);
  }

  /** The words that start a statement of this type or a subtype. */
  static List<String> declaring(EClass type) {
    return STATEMENTS.keySet().stream()
        .filter(word -> type.isSuperTypeOf(STATEMENTS.get(word)))
        .toList();
  }

  /** The keyword, if that is what the element is: a word that merely spells a name is not. */
  static Optional<Keyword> of(@Nullable EObject element) {
    if (element instanceof EnumLiteralDeclaration literal) {
      return of(literal.getLiteral());
    }
    return element instanceof Keyword keyword
            && isWord(keyword.getValue())
            && !GrammarUtil.isDatatypeRule(GrammarUtil.containingRule(keyword))
        ? Optional.of(keyword)
        : Optional.empty();
  }

  /** The metamodel's documentation of the class or feature that a keyword introduces. */
  static String help(Keyword keyword) {
    AbstractRule rule = GrammarUtil.containingRule(keyword);
    if (rule instanceof EnumRule) {
      return documentation(STATEMENTS.get(keyword.getValue()));
    }
    if (!(rule.getType().getClassifier() instanceof EClass type)) {
      return "";
    }
    if (openers(rule).contains(keyword)) {
      return documentation(type);
    }
    Assignment assignment = GrammarUtil.containingAssignment(keyword);
    if (assignment == null && keyword.eContainer() instanceof Group group) {
      int next = group.getElements().indexOf(keyword) + 1;
      if (next < group.getElements().size()
          && group.getElements().get(next) instanceof Assignment following) {
        assignment = following;
      }
    }
    return assignment == null
        ? ""
        : documentation(type.getEStructuralFeature(assignment.getFeature()));
  }

  static String documentation(@Nullable EModelElement element) {
    return element == null
        ? ""
        : Objects.requireNonNullElse(EcoreUtil.getDocumentation(element), "");
  }
}
