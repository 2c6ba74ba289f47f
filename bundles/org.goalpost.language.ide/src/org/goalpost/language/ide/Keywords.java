package org.goalpost.language.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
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
import org.eclipse.xtext.TerminalRule;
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

  private Keywords() {}

  /** The rules that make an object of a type or a subtype. */
  private static Stream<ParserRule> making(EClass type) {
    return GrammarUtil.allParserRules(GRAMMAR).stream()
        .filter(rule -> !rule.isFragment())
        .filter(
            rule ->
                rule.getType().getClassifier() instanceof EClass made && type.isSuperTypeOf(made));
  }

  /** The keywords with which a part of the grammar can begin. */
  private static Stream<Keyword> openers(AbstractElement element) {
    if (element instanceof Alternatives choice) {
      return choice.getElements().stream().flatMap(Keywords::openers);
    } else if (element instanceof Group group) {
      List<Keyword> found = new ArrayList<>();
      for (AbstractElement part : group.getElements()) {
        openers(part).forEach(found::add);
        if (!(part instanceof Action) && !GrammarUtil.isOptionalCardinality(part)) {
          break;
        }
      }
      return found.stream();
    } else if (element instanceof Assignment assignment) {
      return openers(assignment.getTerminal());
    } else if (element instanceof RuleCall call) {
      return call.getRule() instanceof TerminalRule
          ? Stream.empty()
          : openers(call.getRule().getAlternatives());
    }
    return of(element).stream();
  }

  private static Stream<String> openingWords(AbstractElement element) {
    return openers(element).map(Keyword::getValue);
  }

  private static boolean isWord(String text) {
    return Character.isLetter(text.charAt(0));
  }

  static boolean contains(String word) {
    return ALL.contains(word);
  }

  /**
   * The words that start a statement in the kind of model whose header starts with a word. In
   * another kind the same word may be an attribute.
   */
  static Set<String> startingStatements(String headerWord) {
    return making(CorePackage.Literals.MODEL)
        .filter(rule -> openingWords(rule.getAlternatives()).anyMatch(headerWord::equals))
        .flatMap(rule -> GrammarUtil.containedAssignments(rule).stream())
        .filter(part -> part.getFeature().equals(CorePackage.Literals.MODEL__STATEMENTS.getName()))
        .flatMap(Keywords::openingWords)
        .collect(Collectors.toSet());
  }

  /** The words that start a statement of this type or a subtype. */
  static List<String> declaring(EClass type) {
    return making(type).flatMap(rule -> openingWords(rule.getAlternatives())).distinct().toList();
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
      return making(CorePackage.Literals.STATEMENT)
          .filter(user -> user.getAlternatives() instanceof Group)
          .filter(user -> openers(user.getAlternatives()).anyMatch(keyword::equals))
          .map(user -> documentation(user.getType().getClassifier()))
          .findFirst()
          .orElse("");
    }
    if (!(rule.getType().getClassifier() instanceof EClass type)) {
      return "";
    }
    if (rule instanceof ParserRule parser
        && !parser.isFragment()
        && openers(rule.getAlternatives()).anyMatch(keyword::equals)) {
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
