package org.goalpost.method.interactive.session;

import org.goalpost.core.interactive.Dialogue;
import org.goalpost.core.registry.Extensions;

/** Finds the methods that ask questions. */
public final class Dialogues {
  private Dialogues() {}

  /** Those that are installed. */
  public static Extensions<Dialogue> installed() {
    return Extensions.of("org.goalpost.core.methods", "dialogue", Dialogue.class);
  }
}
