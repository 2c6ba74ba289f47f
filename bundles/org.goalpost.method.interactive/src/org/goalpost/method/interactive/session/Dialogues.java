package org.goalpost.method.interactive.session;

import java.util.stream.Collectors;
import org.goalpost.core.InputException;
import org.goalpost.core.interactive.Dialogue;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.Extensions;

/** Finds the methods that ask questions. */
public final class Dialogues {
  private Dialogues() {}

  /** Those that are installed. */
  public static Extensions<Dialogue> installed() {
    return Extensions.dialogues();
  }

  /**
   * The one that the user named.
   *
   * @throws InputException if there is none
   */
  public static Extension<Dialogue> named(String id) {
    Extensions<Dialogue> installed = installed();
    String ids = installed.all().stream().map(Extension::id).collect(Collectors.joining(", "));
    String cause =
        id.isEmpty()
            ? "a new exploration needs a method"
            : "there is no interactive method '" + id + "'";
    return installed
        .find(id)
        .orElseThrow(() -> new InputException(cause, "Give --method with one of: " + ids + "."));
  }
}
