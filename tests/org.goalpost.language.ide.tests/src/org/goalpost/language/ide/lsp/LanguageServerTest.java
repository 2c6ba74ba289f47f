package org.goalpost.language.ide.lsp;

import static org.goalpost.language.ide.lsp.Client.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One server serves all of these, as it would an editor's whole sitting. */
class LanguageServerTest {
  private static final String MODEL =
      String.join(
          "\r\n",
          "model Shop",
          "/* 😀 */ param hours = 400",
          "var make >= 0",
          "constraint labour:",
          "  5 * make <= hours",
          "maximize profit: 45*make",
          "");

  private static Client client;
  private static TextDocumentService documents;

  @TempDir Path folder;
  private TextDocumentIdentifier id;

  @BeforeAll
  static void start() throws Exception {
    client = new Client();
    var capabilities = await(client.server().initialize(new InitializeParams())).getCapabilities();
    assertTrue(capabilities.getHoverProvider().getLeft());
    client.server().initialized(new InitializedParams());
    documents = client.server().getTextDocumentService();
  }

  @AfterAll
  static void stop() throws Exception {
    try (Client ending = client) {
      await(ending.server().shutdown());
      ending.server().exit();
      assertEquals(0, ending.exitStatus());
      assertEquals(List.of(), ending.messages);
    }
  }

  private void open(String text) {
    id = new TextDocumentIdentifier(folder.resolve("my shop.goal").toUri().toString());
    documents.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem(id.getUri(), "goal", 1, text)));
  }

  private static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }

  @Test
  void anErrorComesWithTypingAndItsFixUndoesIt() throws Exception {
    open(MODEL);
    assertEquals(List.of(), client.diagnostics(id.getUri(), 1));
    documents.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(id.getUri(), 2),
            List.of(new TextDocumentContentChangeEvent(range(4, 15, 17), "uo"))));
    List<Diagnostic> found = client.diagnostics(id.getUri(), 2);
    assertEquals(List.of(range(4, 14, 19)), found.stream().map(Diagnostic::getRange).toList());

    var asked = new CodeActionParams(id, range(4, 15, 15), new CodeActionContext(found));
    CodeAction fix = await(documents.codeAction(asked)).get(0).getRight();
    assertEquals(
        Map.of(id.getUri(), List.of(new TextEdit(range(4, 14, 19), "hours"))),
        fix.getEdit().getChanges());
  }

  @Test
  void tablesAreReadBesideTheModel() throws Exception {
    Files.writeString(folder.resolve("items.csv"), "item,price\nchair,45\nstool,oops\n");
    open(
        "model M\nset I from \"items.csv\"\nparam price[I] from \"items.csv\"\nvar x\nminimize z: x");
    Diagnostic fault = client.diagnostics(id.getUri(), 1).get(0);
    assertEquals(2, fault.getRange().getStart().getLine());
    assertTrue(fault.getMessage().getLeft().matches(".*items.csv:3.*oops.*"), fault::toString);
  }

  @Test
  void completesAndExplains() throws Exception {
    open(MODEL);
    var items =
        await(documents.completion(new CompletionParams(id, new Position(4, 17)))).getLeft();
    assertEquals(
        List.of(new TextEdit(range(4, 14, 17), "hours")),
        items.stream().map(item -> item.getTextEdit().getLeft()).toList());
    var hover = await(documents.hover(new HoverParams(id, new Position(4, 16))));
    assertTrue(hover.getContents().getRight().getValue().contains("400"), hover::toString);
  }

  @Test
  void findsAndRenamesWithColumnsInUtf16() throws Exception {
    open(MODEL);
    var use = new Position(4, 16);
    assertEquals(
        List.of(new Location(id.getUri(), range(1, 15, 20))),
        await(documents.definition(new DefinitionParams(id, use))).getLeft());
    assertEquals(
        List.of(new Location(id.getUri(), range(4, 14, 19))),
        await(documents.references(new ReferenceParams(id, use, new ReferenceContext(false)))));
    assertEquals(
        List.of(new TextEdit(range(1, 15, 20), "time"), new TextEdit(range(4, 14, 19), "time")),
        await(documents.rename(new RenameParams(id, use, "time"))).getChanges().get(id.getUri()));
    var refusal =
        assertThrows(
            ExecutionException.class,
            () -> await(documents.rename(new RenameParams(id, use, "make"))));
    assertTrue(refusal.getMessage().contains("Choose another name"), refusal::getMessage);
  }

  @Test
  void outlinesFoldsColoursAndFormats() throws Exception {
    open(MODEL);
    assertEquals(
        List.of("hours", "make", "labour", "profit"),
        await(documents.documentSymbol(new DocumentSymbolParams(id))).stream()
            .map(Either::getRight)
            .map(DocumentSymbol::getName)
            .toList());
    var fold = await(documents.foldingRange(new FoldingRangeRequestParams(id))).get(0);
    assertEquals(List.of(3, 4), List.of(fold.getStartLine(), fold.getEndLine()));
    assertEquals(
        List.of(0, 0, 5, 0, 0, 1, 0, 8, 1, 0, 0, 9, 5, 0, 0),
        await(documents.semanticTokensFull(new SemanticTokensParams(id))).getData().subList(0, 15));
    assertEquals(
        List.of(new TextEdit(range(5, 19, 19), " "), new TextEdit(range(5, 20, 20), " ")),
        await(
            documents.formatting(
                new DocumentFormattingParams(id, new FormattingOptions(2, true)))));
  }
}
