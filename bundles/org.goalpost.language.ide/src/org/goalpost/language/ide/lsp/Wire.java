package org.goalpost.language.ide.lsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.goalpost.core.text.Lines;
import org.goalpost.language.ide.Colouring;
import org.goalpost.language.ide.Explanation;
import org.goalpost.language.ide.Fold;
import org.goalpost.language.ide.Messages;
import org.goalpost.language.ide.Outline;
import org.goalpost.language.ide.Proposal;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.Replacement;
import org.goalpost.language.source.Span;
import org.goalpost.language.source.Symbol;

/** Between the editor services' values and the protocol's. Columns count UTF-16 units in both. */
final class Wire {
  static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(
          Arrays.stream(Colouring.Style.values()).map(Wire::tokenType).toList(), List.of());

  private Wire() {}

  /** A position beyond the end of its line means that end, as the protocol says. */
  static int offset(Lines lines, Position position) {
    int start = lines.start(position.getLine());
    int length = lines.end(position.getLine()) - start;
    return start + Math.max(0, Math.min(position.getCharacter(), length));
  }

  static Span span(Lines lines, Range range) {
    int start = offset(lines, range.getStart());
    return new Span(start, Math.max(0, offset(lines, range.getEnd()) - start));
  }

  static Range range(Lines lines, Span span) {
    return new Range(
        position(lines, span.offset()), position(lines, span.offset() + span.length()));
  }

  private static Position position(Lines lines, int offset) {
    int line = lines.lineAt(offset);
    return new Position(line, offset - lines.start(line));
  }

  static List<TextEdit> edits(Lines lines, List<Replacement> change) {
    return change.stream()
        .map(
            part -> new TextEdit(range(lines, new Span(part.offset(), part.length())), part.text()))
        .toList();
  }

  static Diagnostic diagnostic(Snapshot snapshot, Finding finding) {
    boolean error = finding.isError();
    return new Diagnostic(
        range(snapshot.lines(), snapshot.underline(finding)),
        Messages.of(snapshot, finding),
        error ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        "goalpost");
  }

  /** Plain text, since names and values are the user's and must not be read as Markdown. */
  static MarkupContent plain(String... paragraphs) {
    List<String> given = Arrays.stream(paragraphs).filter(text -> !text.isEmpty()).toList();
    return new MarkupContent(MarkupKind.PLAINTEXT, String.join("\n\n", given));
  }

  static CompletionItem item(Proposal proposal, Range typed, boolean quoted, int rank) {
    Explanation about = proposal.explanation();
    var item = new CompletionItem(proposal.label());
    item.setKind(proposal.kind().map(Wire::itemKind).orElse(CompletionItemKind.Keyword));
    item.setDetail(about.title());
    item.setDocumentation(plain(about.value(), about.help()));
    item.setSortText(String.format(Locale.ROOT, "%06d", rank));
    item.setFilterText((quoted ? "\"" : "") + proposal.label());
    // Without snippets the caret ends after the text, so a call's brackets are left to the user.
    boolean call = proposal.caret() < proposal.text().length();
    String text = call ? proposal.text().substring(0, proposal.caret() - 1) : proposal.text();
    item.setTextEdit(Either.forLeft(new TextEdit(typed, text)));
    return item;
  }

  private static CompletionItemKind itemKind(Symbol.Kind kind) {
    return switch (kind) {
      case SET, FACTOR -> CompletionItemKind.Enum;
      case MEMBER, SITE -> CompletionItemKind.EnumMember;
      case PARAM -> CompletionItemKind.Constant;
      case VARIABLE, QUANTITY, LET, ITERATOR -> CompletionItemKind.Variable;
      case OBJECTIVE, GOAL, CONSTRAINT -> CompletionItemKind.Property;
      case FUNCTION -> CompletionItemKind.Function;
    };
  }

  static DocumentSymbol symbol(Lines lines, Outline entry) {
    return new DocumentSymbol(
        entry.label(),
        symbolKind(entry.kind()),
        range(lines, entry.span()),
        range(lines, entry.nameSpan()),
        entry.detail(),
        entry.children().stream().map(child -> symbol(lines, child)).toList());
  }

  private static SymbolKind symbolKind(Optional<Symbol.Kind> kind) {
    return kind.map(known -> SymbolKind.valueOf(itemKind(known).name())).orElse(SymbolKind.Object);
  }

  private static String tokenType(Colouring.Style style) {
    return switch (style) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case COMMENT -> SemanticTokenTypes.Comment;
      case TEXT -> SemanticTokenTypes.String;
      case NUMBER -> SemanticTokenTypes.Number;
      case DATA -> SemanticTokenTypes.Type;
      case DECISION -> SemanticTokenTypes.Variable;
      case MEMBER -> SemanticTokenTypes.EnumMember;
      case AIM -> SemanticTokenTypes.Property;
      case FUNCTION -> SemanticTokenTypes.Function;
    };
  }

  /** Five numbers for each token, placed relative to the last; none may span lines. */
  static SemanticTokens tokens(Snapshot snapshot) {
    Lines lines = snapshot.lines();
    List<Integer> data = new ArrayList<>();
    int lastLine = 0;
    int lastColumn = 0;
    for (Colouring.Coloured token : Colouring.of(snapshot)) {
      int end = token.offset() + token.length();
      for (int line = lines.lineAt(token.offset()); lines.start(line) < end; line++) {
        int start = Math.max(token.offset(), lines.start(line));
        int length = Math.min(end, lines.end(line)) - start;
        if (length > 0) {
          int column = start - lines.start(line);
          int step = line == lastLine ? column - lastColumn : column;
          data.addAll(List.of(line - lastLine, step, length, token.style().ordinal(), 0));
          lastLine = line;
          lastColumn = column;
        }
      }
    }
    return new SemanticTokens(data);
  }

  static Hover hover(Snapshot snapshot, Explanation.Located found) {
    Explanation about = found.explanation();
    return new Hover(
        plain(about.title(), about.value(), about.help()), range(snapshot.lines(), found.span()));
  }

  static FoldingRange foldingRange(Fold fold) {
    var range = new FoldingRange(fold.firstLine(), fold.lastLine());
    range.setKind(fold.comment() ? FoldingRangeKind.Comment : FoldingRangeKind.Region);
    return range;
  }

  static WorkspaceEdit edit(
      TextDocumentIdentifier document, Snapshot snapshot, List<Replacement> change) {
    return new WorkspaceEdit(Map.of(document.getUri(), edits(snapshot.lines(), change)));
  }
}
