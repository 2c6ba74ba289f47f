package org.goalpost.language.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.function.Function;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.goalpost.core.threads.Daemons;

/** Serves the editor services over the Language Server Protocol. */
public final class LanguageServers {
  private LanguageServers() {}

  /**
   * Talks to one client until it says "exit" or goes away.
   *
   * @return the exit status that the protocol asks for: 0 if "shutdown" came first, else 1
   */
  public static int serve(InputStream in, OutputStream out) {
    ThreadFactory daemons = Daemons.named("Goalpost language server");
    var reader = Executors.newCachedThreadPool(daemons);
    var worker = Executors.newSingleThreadScheduledExecutor(daemons);
    try {
      var ended = new CompletableFuture<Void>();
      var server = new GoalServer(new OpenModels(worker), () -> ended.complete(null));
      var launcher = LSPLauncher.createServerLauncher(server, in, out, reader, Function.identity());
      server.connect(launcher.getRemoteProxy());
      Future<Void> listening = launcher.startListening();
      reader.execute(() -> awaitEnd(listening, ended));
      ended.join();
      // Requests that were read before the end still get their answers.
      CompletableFuture.runAsync(() -> {}, worker).join();
      return server.wasShutDown() ? 0 : 1;
    } finally {
      worker.shutdownNow();
      reader.shutdownNow();
    }
  }

  private static void awaitEnd(Future<Void> listening, CompletableFuture<Void> ended) {
    try {
      listening.get();
      ended.complete(null);
    } catch (ExecutionException e) {
      ended.completeExceptionally(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
