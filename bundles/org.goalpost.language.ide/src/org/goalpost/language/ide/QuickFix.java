package org.goalpost.language.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.Replacement;
import org.goalpost.language.source.Span;
import org.goalpost.model.core.Index;
import org.goalpost.model.core.ListLiteral;
import org.goalpost.model.core.Reference;
import org.goalpost.model.core.Statement;

/**
 * A change that may cure a finding.
 *
 * @param caret where the caret belongs in the changed text
 */
public record QuickFix(String label, Replacement change, int caret) {
  /** The "did you mean" replacements, then the ways to declare a name that is unknown. */
  public static List<QuickFix> of(Snapshot snapshot, Finding finding) {
    List<QuickFix> fixes = new ArrayList<>();
    Span span = finding.span();
    for (String text : finding.replacements()) {
      fixes.add(
          new QuickFix(
              text.isEmpty() ? "Remove it" : "Change to '" + text + "'",
              Replacement.of(span, text),
              span.offset() + text.length()));
    }
    if (!snapshot.hasSyntaxErrors()) {
      snapshot
          .tokenAt(span.offset(), token -> token.canBeName() && token.span().equals(span))
          .filter(
              token -> snapshot.symbols().stream().noneMatch(s -> s.name().equals(token.name())))
          .ifPresent(name -> fixes.addAll(declarations(snapshot, name)));
    }
    return fixes;
  }

  private static List<QuickFix> declarations(Snapshot snapshot, Token name) {
    Optional<INode> leaf =
        Snapshot.tree(snapshot.parsed())
            .map(tree -> NodeModelUtils.findLeafNodeAtOffset(tree, name.offset()));
    EObject user = leaf.map(NodeModelUtils::findActualSemanticObjectFor).orElse(null);
    Statement statement = EcoreUtil2.getContainerOfType(user, Statement.class);
    if (user == null || statement == null) {
      return List.of();
    }
    int place = placeAbove(snapshot, statement);
    if (user instanceof Reference reference) {
      if (reference.eContainer() instanceof Index) {
        return List.of(declare(snapshot, place, "set", name, " = {", "}"));
      }
      boolean plain =
          reference.getSubscripts().isEmpty()
              && !(reference.eContainer() instanceof Reference)
              && !(reference.eContainer() instanceof ListLiteral list
                  && list.getAxes().contains(reference));
      // The value is left for the user to type: a made-up one could end in a wrong answer.
      return plain ? List.of(declare(snapshot, place, "param", name, " = ", "")) : List.of();
    }
    return referredType(leaf.orElseThrow()).stream()
        .flatMap(type -> Keywords.declaring(type).stream())
        .map(keyword -> declare(snapshot, place, keyword, name, "", ""))
        .toList();
  }

  private static Optional<EClass> referredType(INode leaf) {
    for (INode node = leaf; node != null; node = node.getParent()) {
      EObject element = node.getGrammarElement();
      CrossReference reference =
          element == null ? null : GrammarUtil.containingCrossReference(element);
      if (reference != null) {
        return Optional.of((EClass) reference.getType().getClassifier());
      }
    }
    return Optional.empty();
  }

  /** The end of the last line of code above a statement, which leaves its comments with it. */
  private static int placeAbove(Snapshot snapshot, Statement statement) {
    int start = NodeModelUtils.getNode(statement).getOffset();
    int place = 0;
    for (Token token : snapshot.tokens()) {
      if (token.offset() < start && (token.kind() != Token.Kind.COMMENT || !token.firstOnLine())) {
        place = token.end();
      }
    }
    return place;
  }

  private static QuickFix declare(
      Snapshot snapshot, int place, String keyword, Token name, String lead, String tail) {
    String typed = snapshot.lines().lineBreak() + keyword + " " + name.text() + lead;
    return new QuickFix(
        "Declare " + keyword + " '" + name.name() + "'",
        new Replacement(place, 0, typed + tail),
        place + typed.length());
  }
}
