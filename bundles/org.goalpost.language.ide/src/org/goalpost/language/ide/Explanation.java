package org.goalpost.language.ide;

import java.util.Optional;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.goalpost.language.source.Span;
import org.goalpost.language.source.Symbol;

/**
 * What a hover says about a name or a keyword. All of it is plain text.
 *
 * @param value what it comes to in this model; may be empty
 * @param help what it means; may be empty
 */
public record Explanation(String title, String value, String help) {
  static Explanation of(Symbol symbol) {
    String title = symbol.signature().isEmpty() ? symbol.name() : symbol.signature();
    return new Explanation(title, symbol.value(), symbol.help());
  }

  /** An explanation, and the word that it explains. */
  public record Located(Span span, Explanation explanation) {}

  /** Explains the word at a caret, if there is anything to say. */
  public static Optional<Located> at(Snapshot snapshot, int offset) {
    return snapshot
        .mentionAt(offset)
        .map(mention -> new Located(mention.span(), of(mention.symbol())))
        .or(
            () ->
                snapshot
                    .tokenAt(offset, token -> token.kind() == Token.Kind.WORD)
                    .flatMap(token -> ofKeyword(snapshot, token)));
  }

  private static Optional<Located> ofKeyword(Snapshot snapshot, Token token) {
    return Snapshot.tree(snapshot.mending().parsed())
        .map(tree -> NodeModelUtils.findLeafNodeAtOffset(tree, token.offset()))
        .flatMap(leaf -> Keywords.of(leaf.getGrammarElement()))
        .map(Keywords::help)
        .filter(help -> !help.isEmpty())
        .map(help -> new Located(token.span(), new Explanation(token.text(), "", help)));
  }
}
