package org.goalpost.language.ide.lsp;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.goalpost.core.InputException;
import org.goalpost.core.text.Lines;
import org.goalpost.language.ide.Messages;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Replacement;
import org.goalpost.language.source.Span;
import org.jspecify.annotations.Nullable;

/** The texts that the client has open. One thread does all the work, in the order of arrival. */
final class OpenModels {
  private static final long TYPING_PAUSE_MILLIS = 250;

  private final ScheduledExecutorService worker;
  private final Map<String, Version> open = new HashMap<>();
  private volatile @Nullable LanguageClient client;

  /** One version of a text, compiled when it is first needed. */
  static final class Version {
    private final int number;
    private final ModelText source;
    private @Nullable Snapshot snapshot;

    private Version(int number, ModelText source) {
      this.number = number;
      this.source = source;
    }

    ModelText source() {
      return source;
    }

    Snapshot snapshot() {
      if (snapshot == null) {
        snapshot = Snapshot.of(source);
      }
      return snapshot;
    }
  }

  OpenModels(ScheduledExecutorService worker) {
    this.worker = worker;
  }

  void connect(LanguageClient remote) {
    client = remote;
  }

  void open(String uri, int number, String text) {
    worker.execute(() -> put(uri, new Version(number, source(uri, text))));
  }

  void change(String uri, int number, List<TextDocumentContentChangeEvent> events) {
    worker.execute(
        () -> {
          Version old = open.get(uri);
          if (old != null) {
            String text = old.source.text();
            for (TextDocumentContentChangeEvent event : events) {
              Span span =
                  event.getRange() == null
                      ? new Span(0, text.length())
                      : Wire.span(new Lines(text), event.getRange());
              text = Replacement.apply(text, List.of(Replacement.of(span, event.getText())));
            }
            put(uri, new Version(number, source(uri, text)));
          }
        });
  }

  void close(String uri) {
    worker.execute(
        () -> {
          open.remove(uri);
          client()
              .ifPresent(c -> c.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
        });
  }

  /** Checks each model afresh, since a table that it reads may have changed. */
  void checkAll() {
    worker.execute(
        () ->
            Map.copyOf(open).forEach((uri, old) -> put(uri, new Version(old.number, old.source))));
  }

  /** Answers a request; a refusal reaches the user as the error's message. */
  <T> CompletableFuture<T> ask(TextDocumentIdentifier document, Function<Version, T> question) {
    return CompletableFuture.supplyAsync(
        () -> {
          Version version = open.get(document.getUri());
          if (version == null) {
            throw refusal(ResponseErrorCode.InvalidParams, document.getUri() + " is not open");
          }
          try {
            return question.apply(version);
          } catch (InputException e) {
            throw refusal(ResponseErrorCode.RequestFailed, Messages.sentences(e));
          }
        },
        worker);
  }

  private static ResponseErrorException refusal(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  private void put(String uri, Version version) {
    open.put(uri, version);
    worker.schedule(
        () -> {
          if (open.get(uri) == version) {
            client().ifPresent(remote -> publish(remote, uri, version));
          }
        },
        TYPING_PAUSE_MILLIS,
        TimeUnit.MILLISECONDS);
  }

  private static void publish(LanguageClient remote, String uri, Version version) {
    try {
      Snapshot snapshot = version.snapshot();
      var found = snapshot.findings().stream().map(f -> Wire.diagnostic(snapshot, f)).toList();
      remote.publishDiagnostics(new PublishDiagnosticsParams(uri, found, version.number));
    } catch (RuntimeException e) {
      // The executor would swallow it, and leave the user with stale errors and no word why.
      remote.showMessage(new MessageParams(MessageType.Error, "Could not check " + uri + ": " + e));
    }
  }

  private Optional<LanguageClient> client() {
    return Optional.ofNullable(client);
  }

  /** A text that is not in a file yet has no folder to read tables from. */
  private static ModelText source(String uri, String text) {
    try {
      Path path = new File(new URI(uri)).toPath();
      return new ModelText(path.toString(), path.getParent(), text);
    } catch (URISyntaxException | IllegalArgumentException e) {
      return new ModelText(uri, null, text);
    }
  }
}
