package org.goalpost.language.ide.lsp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/**
 * The life of a server. Xtext's own would index a workspace and link by cross-references, whereas a
 * model is one file whose names the compiler resolves.
 */
final class GoalServer implements LanguageServer {
  private final OpenModels models;
  private final Runnable onExit;
  private final TextDocumentService documents;
  private volatile boolean shutDown;

  GoalServer(OpenModels models, Runnable onExit) {
    this.models = models;
    this.onExit = onExit;
    this.documents = new DocumentRequests(models);
  }

  void connect(LanguageClient client) {
    models.connect(client);
  }

  boolean wasShutDown() {
    return shutDown;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    var sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    var can = new ServerCapabilities();
    can.setTextDocumentSync(sync);
    can.setCompletionProvider(new CompletionOptions(false, List.of()));
    can.setHoverProvider(true);
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    can.setDocumentHighlightProvider(true);
    can.setDocumentSymbolProvider(true);
    can.setRenameProvider(new RenameOptions(true));
    can.setDocumentFormattingProvider(true);
    can.setFoldingRangeProvider(true);
    can.setCodeActionProvider(true);
    can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Wire.LEGEND, true));
    return CompletableFuture.completedFuture(new InitializeResult(can, new ServerInfo("Goalpost")));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    onExit.run();
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is no trace, but clients send this unasked and the default refuses it.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // The server has no settings.
      }

      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        models.checkAll();
      }
    };
  }
}
