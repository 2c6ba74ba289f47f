package org.goalpost.core.interactive;

import java.util.List;

/**
 * One blank in a {@link Question}.
 *
 * @param preset the value if the user gives none; may be empty
 * @param choices what a {@link Kind#CHOICE} can be
 */
public record Field(String name, Kind kind, String preset, List<String> choices) {
  /** Which control suits it. Later releases may add more. */
  public enum Kind {
    /** A value on the {@link Bar} of the same name: {@code to 5}. */
    LEVEL,
    /**
     * A wish for the {@link Bar} of the same name: {@code improve}, {@code improve to 5}, {@code
     * keep}, {@code relax to 9} or {@code free}.
     */
    WISH,
    /** One of the choices. */
    CHOICE,
    /** A number. */
    NUMBER,
    /** Anything else. */
    TEXT
  }

  /** Copies the choices. */
  public Field {
    choices = List.copyOf(choices);
  }

  /** A blank that starts empty. */
  public static Field of(String name, Kind kind) {
    return new Field(name, kind, "", List.of());
  }

  /** One of some words. */
  public static Field choice(String name, List<String> choices, String preset) {
    return new Field(name, Kind.CHOICE, preset, choices);
  }
}
