package org.goalpost.language.syntax;

import java.util.Collection;
import java.util.Optional;

/** Finds what a mistyped name was meant to be. */
public final class Suggestions {
  private Suggestions() {}

  public static Optional<String> closest(String typed, Collection<String> known) {
    return known.stream().filter(typed::equalsIgnoreCase).findFirst();
  }
}
