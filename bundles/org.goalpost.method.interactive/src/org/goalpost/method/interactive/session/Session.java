package org.goalpost.method.interactive.session;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.io.run.Request;

/**
 * What is saved of an exploration: all that its proposals depend on, besides the model.
 *
 * @param comments those at the head of the file
 * @param model the model's file, from the session's folder
 * @param solver empty for the best one present
 */
public record Session(
    List<String> comments,
    String model,
    String method,
    String solver,
    Map<String, String> settings,
    List<String> where,
    History history) {
  /** An exploration that has not begun. */
  static Session of(Request request, Path file) {
    Path model = request.model().toAbsolutePath().normalize();
    Path folder = file.toAbsolutePath().normalize().resolveSibling("");
    boolean reachable = Objects.equals(folder.getRoot(), model.getRoot());
    return new Session(
        List.of(),
        (reachable ? folder.relativize(model) : model).toString().replace(File.separatorChar, '/'),
        request.method(),
        request.solver(),
        request.settings(),
        request.where(),
        History.NEW);
  }

  Session with(History changed) {
    return new Session(comments, model, method, solver, settings, where, changed);
  }

  /**
   * Adds the saved settings to a request.
   *
   * @throws InputException if it asks for others, under which the replies would mean something else
   */
  Request resume(Request request, SourceLocation file) {
    if (!request.method().isEmpty() && !request.method().equals(method)) {
      throw conflict(file, "uses the method " + method + ", not " + request.method());
    }
    request
        .settings()
        .forEach(
            (name, text) -> {
              if (!text.equals(settings.get(name))) {
                throw conflict(file, "was not begun with " + name + "=" + text);
              }
            });
    for (String constraint : request.where()) {
      if (!where.contains(constraint)) {
        throw conflict(file, "was not begun with the constraint " + constraint);
      }
    }
    return new Request(
        request.model(),
        method,
        request.solver().isEmpty() ? solver : request.solver(),
        settings,
        where,
        request.sweep(),
        request.timeLimit(),
        request.seed(),
        request.threads(),
        request.out());
  }

  private static InputException conflict(SourceLocation file, String cause) {
    return new InputException(
        file, "this exploration " + cause, "Leave that setting out, or name a new session file.");
  }
}
