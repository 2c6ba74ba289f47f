package org.goalpost.language.ide;

import org.eclipse.xtext.nodemodel.INode;
import org.goalpost.language.source.Span;

/** Arithmetic on stretches of text. */
final class Spans {
  private Spans() {}

  static Span between(int start, int end) {
    return new Span(start, end - start);
  }

  static Span of(INode node) {
    return new Span(node.getOffset(), node.getLength());
  }
}
