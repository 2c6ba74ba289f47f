package org.goalpost.language.ide;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.goalpost.core.text.Lines;
import org.goalpost.language.Analysis;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Span;
import org.goalpost.language.source.Symbol;
import org.goalpost.model.core.Model;

/**
 * All that is known about one version of a model's text. Making it compiles the model, so it is for
 * a background thread; after that any thread may read it, and none may change its model.
 */
public final class Snapshot {
  private final ModelText source;
  private final ParsedModel parsed;
  private final Analysis analysis;
  private final Lines lines;
  private final List<Token> tokens;
  private final Mending mending;
  private final List<Symbol> symbols;
  private final Map<Integer, Symbol> symbolsByOffset = new HashMap<>();

  private Snapshot(ModelText source) {
    this.source = source;
    parsed = ParsedModel.of(source);
    analysis = parsed.analyze();
    lines = new Lines(source.text());
    tokens = Token.scan(source.text());
    mending = Mending.of(source, parsed, tokens);
    symbols = (mending.broken().isEmpty() ? analysis : mending.parsed().analyze()).symbols();
    for (Symbol symbol : symbols) {
      symbol.uses().forEach(use -> symbolsByOffset.putIfAbsent(use.offset(), symbol));
    }
    for (Symbol symbol : symbols) {
      symbol.declaration().ifPresent(name -> symbolsByOffset.put(name.offset(), symbol));
    }
  }

  /** Reads and checks a text, however broken. */
  public static Snapshot of(ModelText source) {
    return new Snapshot(source);
  }

  /** The same file with another text. */
  Snapshot withText(String text) {
    return of(new ModelText(source.file(), source.folder(), text));
  }

  public ModelText source() {
    return source;
  }

  public String text() {
    return source.text();
  }

  /** The text with spaces for what does not parse. */
  public String legibleText() {
    return mending.text();
  }

  public Lines lines() {
    return lines;
  }

  public ParsedModel parsed() {
    return parsed;
  }

  public Analysis analysis() {
    return analysis;
  }

  public Optional<Model> model() {
    return parsed.model();
  }

  public boolean hasSyntaxErrors() {
    return parsed.hasSyntaxErrors();
  }

  public List<Finding> findings() {
    return analysis.findings();
  }

  /** Where to underline a finding: never nothing, and never past the end of the text. */
  public Span underline(Finding finding) {
    int start = Math.max(0, Math.min(finding.span().offset(), text().length()));
    int end = Math.min(start + finding.span().length(), text().length());
    if (end > start && !text().substring(start, end).isBlank()) {
      return Span.between(start, end);
    }
    int index = indexAtOrBefore(start);
    return index < 0 ? new Span(0, Math.min(1, text().length())) : tokens.get(index).span();
  }

  /** The findings whose underline touches a selection. */
  public List<Finding> findingsAt(Span selection) {
    return findings().stream()
        .filter(
            finding -> {
              Span span = underline(finding);
              return span.offset() <= selection.end() && selection.offset() <= span.end();
            })
        .toList();
  }

  /** The name at a caret, and what it stands for. */
  public Optional<Mention> mentionAt(int offset) {
    return tokenAt(offset, token -> symbolsByOffset.containsKey(token.offset()))
        .flatMap(token -> symbolOf(token).map(symbol -> new Mention(token.span(), symbol)));
  }

  /** A declaration or a use of a name. */
  public record Mention(Span span, Symbol symbol) {}

  List<Token> tokens() {
    return tokens;
  }

  Mending mending() {
    return mending;
  }

  List<Symbol> symbols() {
    return symbols;
  }

  Optional<Symbol> symbolOf(Token token) {
    return Optional.ofNullable(symbolsByOffset.get(token.offset()));
  }

  /** A token of some sort that the caret touches, on its right or else on its left. */
  Optional<Token> tokenAt(int offset, Predicate<Token> wanted) {
    int index = indexAtOrBefore(offset);
    for (int i = index; i >= Math.max(0, index - 1); i--) {
      if (tokens.get(i).end() >= offset && wanted.test(tokens.get(i))) {
        return Optional.of(tokens.get(i));
      }
    }
    return Optional.empty();
  }

  private int indexAtOrBefore(int offset) {
    int low = 0;
    int high = tokens.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (tokens.get(middle).offset() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }

  /** The parse tree; none where not even the header could be parsed. */
  static Optional<ICompositeNode> tree(ParsedModel parsed) {
    return parsed.model().map(NodeModelUtils::getNode).map(INode::getRootNode);
  }
}
