package org.goalpost.language.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.goalpost.language.source.Span;
import org.goalpost.model.core.CorePackage;
import org.goalpost.model.core.Named;

/** Where the parts of a parsed model are written, without the spaces and comments around them. */
public final class Spans {
  private Spans() {}

  public static Span of(EObject part) {
    INode node = NodeModelUtils.getNode(part);
    return node == null ? new Span(0, 0) : of(node);
  }

  /** Where a part starts. Cheaper than its whole span. */
  public static int start(EObject part) {
    INode node = NodeModelUtils.getNode(part);
    return node == null ? 0 : node.getOffset();
  }

  /** The value of one feature; the whole part if that is not written. */
  public static Span of(EObject part, EStructuralFeature feature) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(part, feature);
    return nodes.isEmpty() ? of(part) : of(nodes.get(0));
  }

  public static Span ofName(Named part) {
    return of(part, CorePackage.Literals.NAMED__NAME);
  }

  public static Span of(INode node) {
    ITextRegion region = node.getTextRegion();
    return new Span(region.getOffset(), region.getLength());
  }
}
