package org.goalpost.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.goalpost.core.InputException;
import org.goalpost.core.interactive.Dialogue;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.run.RunSettings;
import org.goalpost.engine.Engine;
import org.goalpost.engine.EngineListener;
import org.goalpost.engine.Failure;
import org.goalpost.engine.ModelFile;
import org.goalpost.engine.Prepared;
import org.goalpost.io.run.Request;
import org.goalpost.method.interactive.session.Dialogues;
import org.goalpost.method.interactive.session.Exploration;
import org.goalpost.method.interactive.session.SessionFile;
import org.goalpost.method.interactive.session.Snapshot;

/** Takes an exploration from its files to its snapshots, for the terminal and the worker alike. */
final class Explorer {
  private final SessionFile file;
  private final Prepared prepared;
  private final RunSettings settings;
  private final Exploration exploration;
  private Snapshot snapshot;

  /**
   * Reads the model, and works out the present step.
   *
   * @throws InputException if the model, the request or the saved session is wrong
   */
  Explorer(Request asked, Optional<Path> session, EngineListener listener, BooleanSupplier stop) {
    file = SessionFile.open(session.orElseGet(() -> SessionFile.suggest(asked)), asked);
    Request request = file.request();
    Extension<Dialogue> dialogue = Dialogues.named(request.method());
    listener.activity("reading the model");
    prepared =
        Prepared.of(
            ModelFile.open(request.model()),
            request,
            dialogue.id(),
            dialogue.call(Dialogue::options));
    settings = prepared.runSettings(stop);
    exploration = new Exploration(prepared.problem(), settings, file, listener);
    snapshot = describe();
  }

  Snapshot snapshot() {
    return snapshot;
  }

  boolean isSaved() {
    return file.exists();
  }

  /**
   * Follows a line. If it is refused, or its step fails, the last snapshot stands with the reason.
   */
  Snapshot say(String line) {
    try {
      exploration.say(line);
      snapshot = describe();
      return snapshot;
    } catch (RuntimeException fault) {
      return snapshot.refusing(
          Failure.of(fault).diagnostics().stream()
              .map(why -> (why.location() + " " + why.cause()).strip() + ". " + why.advice())
              .collect(Collectors.joining(" "))
              .strip());
    }
  }

  private Snapshot describe() {
    Snapshot plain = exploration.snapshot();
    return plain.with(
        Engine.explain(plain.result(), exploration.problem(), settings)
            .plusWarnings(prepared.warnings()));
  }
}
