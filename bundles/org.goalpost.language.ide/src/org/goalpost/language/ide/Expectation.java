package org.goalpost.language.ide;

import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.goalpost.language.GoalLanguage;

/**
 * What the grammar allows after a text.
 *
 * @param formula whether a name may come as part of a formula
 * @param axis whether the set or factor that a list runs over may come
 * @param declared the type of statement whose name may come, such as the site of a link
 */
record Expectation(
    Collection<Keyword> keywords, boolean formula, boolean axis, Optional<EClass> declared) {
  private static final class Started {
    static final Injector INJECTOR = start();

    private static Injector start() {
      // That call registers the metamodels, which the grammar refers to.
      GoalLanguage.injector();
      return new GoalIdeSetup().createInjector();
    }
  }

  /** Asks Xtext's content assist parser. */
  static synchronized Expectation after(String text) {
    var parser = Started.INJECTOR.getInstance(IContentAssistParser.class);
    List<AbstractElement> elements = new ArrayList<>();
    Started.INJECTOR
        .getInstance(FollowElementComputer.class)
        .computeFollowElements(parser.getFollowElements(text, true), elements);
    Map<String, Keyword> keywords = new LinkedHashMap<>();
    boolean formula = false;
    boolean axis = false;
    Optional<EClass> declared = Optional.empty();
    for (AbstractElement element : elements) {
      Keywords.of(element).ifPresent(keyword -> keywords.putIfAbsent(keyword.getValue(), keyword));
      if (element instanceof Assignment assignment) {
        String rule = GrammarUtil.containingRule(assignment).getName();
        formula |= rule.equals("Reference") && assignment.getFeature().equals("name");
        axis |= rule.equals("Axis");
        if (assignment.getTerminal() instanceof CrossReference reference) {
          declared = Optional.of((EClass) reference.getType().getClassifier());
        }
      }
    }
    return new Expectation(keywords.values(), formula, axis, declared);
  }

  boolean allowsName() {
    return formula || axis || declared.isPresent();
  }
}
