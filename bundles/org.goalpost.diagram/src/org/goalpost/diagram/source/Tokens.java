package org.goalpost.diagram.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.goalpost.language.source.Span;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.CorePackage;
import org.goalpost.model.core.Named;

/** Finds the text of parsed objects. */
public final class Tokens {
  private Tokens() {}

  /** The words and signs of an object, without spaces and comments. */
  public static List<ILeafNode> of(EObject object) {
    List<ILeafNode> tokens = new ArrayList<>();
    ICompositeNode node = NodeModelUtils.findActualNodeFor(object);
    if (node != null) {
      for (ILeafNode leaf : node.getLeafNodes()) {
        if (!leaf.isHidden()) {
          tokens.add(leaf);
        }
      }
    }
    return tokens;
  }

  /** From an object's first token to its last. */
  public static Span span(EObject object) {
    ICompositeNode node = NodeModelUtils.findActualNodeFor(object);
    return node == null ? new Span(0, 0) : span(node);
  }

  public static Span span(INode node) {
    return new Span(node.getOffset(), node.getLength());
  }

  public static Span between(int start, int end) {
    return new Span(start, end - start);
  }

  /** Where a feature's value stands, from the first value to the last if it has several. */
  public static Optional<Span> span(EObject owner, EStructuralFeature feature) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(owner, feature);
    return nodes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            between(nodes.get(0).getOffset(), nodes.get(nodes.size() - 1).getEndOffset()));
  }

  /** Where the name of a declaration or reference stands. */
  public static Span nameSpan(Named named) {
    return span(named, CorePackage.Literals.NAMED__NAME).orElseGet(() -> span(named));
  }

  /** An object as it is written, on one line and without comments. */
  public static String text(EObject object) {
    ICompositeNode node = NodeModelUtils.findActualNodeFor(object);
    return node == null ? "" : NodeModelUtils.getTokenText(node);
  }

  /** A feature's value as it is written, on one line and without comments; empty if it has none. */
  public static String text(EObject owner, EStructuralFeature feature) {
    var text = new StringBuilder();
    Span span = span(owner, feature).orElse(new Span(0, 0));
    int last = span.offset();
    for (ILeafNode token : of(owner)) {
      if (token.getOffset() >= span.offset() && token.getEndOffset() <= span.end()) {
        text.append(token.getOffset() > last ? " " : "").append(token.getText());
        last = token.getEndOffset();
      }
    }
    return text.toString();
  }

  static String nameAt(List<ILeafNode> tokens, int index) {
    return index < tokens.size() ? Spelling.nameOf(tokens.get(index).getText()) : "";
  }
}
