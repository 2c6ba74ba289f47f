package org.goalpost.language.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.goalpost.core.text.Lines;
import org.goalpost.language.ide.Completion;
import org.goalpost.language.ide.Explanation;
import org.goalpost.language.ide.Fold;
import org.goalpost.language.ide.Formatting;
import org.goalpost.language.ide.Outline;
import org.goalpost.language.ide.Proposal;
import org.goalpost.language.ide.QuickFix;
import org.goalpost.language.ide.Renaming;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.Span;
import org.goalpost.language.source.Symbol;

/** Hands each request about a document to the service that answers it. */
final class DocumentRequests implements TextDocumentService {
  private final OpenModels models;

  DocumentRequests(OpenModels models) {
    this.models = models;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    var document = params.getTextDocument();
    models.open(document.getUri(), document.getVersion(), document.getText());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    var document = params.getTextDocument();
    models.change(document.getUri(), document.getVersion(), params.getContentChanges());
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    models.close(params.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    models.checkAll();
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return models.ask(
        params.getTextDocument(),
        version -> {
          String text = version.source().text();
          var lines = new Lines(text);
          var found = Completion.at(version.source(), Wire.offset(lines, params.getPosition()));
          Range typed = Wire.range(lines, found.typed());
          boolean quoted = found.typed().length() > 0 && text.charAt(found.typed().offset()) == '"';
          List<CompletionItem> items = new ArrayList<>();
          for (Proposal proposal : found.proposals()) {
            items.add(Wire.item(proposal, typed, quoted, items.size()));
          }
          return Either.forLeft(items);
        });
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return at(
            params,
            (snapshot, caret) ->
                Explanation.at(snapshot, caret).map(found -> Wire.hover(snapshot, found)))
        .thenApply(hover -> hover.orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return ranges(params, symbol -> symbol.declaration().stream().toList())
        .thenApply(ranges -> Either.forLeft(locations(params, ranges)));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean all = params.getContext().isIncludeDeclaration();
    return ranges(params, all ? Renaming::mentions : Symbol::uses)
        .thenApply(ranges -> locations(params, ranges));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return ranges(params, Renaming::mentions)
        .thenApply(ranges -> ranges.stream().map(DocumentHighlight::new).toList());
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return about(
        params.getTextDocument(),
        snapshot ->
            Outline.of(snapshot).stream()
                .map(entry -> Wire.symbol(snapshot.lines(), entry))
                .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                .toList());
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return at(
        params,
        (snapshot, caret) -> {
          Snapshot.Mention target = Renaming.target(snapshot, caret);
          Range range = Wire.range(snapshot.lines(), target.span());
          return Either3.forSecond(new PrepareRenameResult(range, target.symbol().name()));
        });
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return at(
        params,
        (snapshot, caret) ->
            Wire.edit(
                params.getTextDocument(),
                snapshot,
                Renaming.rename(snapshot, caret, params.getNewName())));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    // Clients format on saving; a refusal then would only repeat the error that is on show.
    return about(
        params.getTextDocument(),
        snapshot ->
            snapshot.hasSyntaxErrors()
                ? List.of()
                : Wire.edits(snapshot.lines(), Formatting.of(snapshot)));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return about(
        params.getTextDocument(),
        snapshot ->
            Fold.of(snapshot, Outline.of(snapshot)).stream().map(Wire::foldingRange).toList());
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return about(
        params.getTextDocument(),
        snapshot -> {
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          for (Finding finding :
              snapshot.findingsAt(Wire.span(snapshot.lines(), params.getRange()))) {
            for (QuickFix fix : QuickFix.of(snapshot, finding)) {
              var action = new CodeAction(fix.label());
              action.setKind(CodeActionKind.QuickFix);
              action.setDiagnostics(List.of(Wire.diagnostic(snapshot, finding)));
              action.setEdit(Wire.edit(params.getTextDocument(), snapshot, List.of(fix.change())));
              actions.add(Either.forRight(action));
            }
          }
          return actions;
        });
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return about(params.getTextDocument(), Wire::tokens);
  }

  private <T> CompletableFuture<T> about(
      TextDocumentIdentifier document, Function<Snapshot, T> question) {
    return models.ask(document, version -> question.apply(version.snapshot()));
  }

  private <T> CompletableFuture<T> at(
      TextDocumentPositionParams params, BiFunction<Snapshot, Integer, T> question) {
    return about(
        params.getTextDocument(),
        snapshot -> question.apply(snapshot, Wire.offset(snapshot.lines(), params.getPosition())));
  }

  /** Some of the places that mention the name at the caret. */
  private CompletableFuture<List<Range>> ranges(
      TextDocumentPositionParams params, Function<Symbol, List<Span>> places) {
    return at(
        params,
        (snapshot, caret) ->
            snapshot.mentionAt(caret).stream()
                .flatMap(mention -> places.apply(mention.symbol()).stream())
                .map(span -> Wire.range(snapshot.lines(), span))
                .toList());
  }

  private static List<Location> locations(TextDocumentPositionParams params, List<Range> ranges) {
    String uri = params.getTextDocument().getUri();
    return ranges.stream().map(range -> new Location(uri, range)).toList();
  }
}
