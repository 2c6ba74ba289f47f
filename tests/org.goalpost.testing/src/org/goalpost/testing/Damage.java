package org.goalpost.testing;

import java.util.Random;

/** Seeded damage to a file, for fuzzing its reader. */
public final class Damage {
  /** How many damaged files a test tries; raise it with {@code -Dgoalpost.fuzz=N}. */
  public static final int TRIALS = Integer.getInteger("goalpost.fuzz", 400);

  private static final String PIECES = "\"\",;\t\n\r.-+()%e0019 <>/&=[]{}:\\é€\0";

  private Damage() {}

  /** The text after a few insertions, deletions and repeats. */
  public static String to(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(4); edits > 0 && !damaged.isEmpty(); edits--) {
      int at = random.nextInt(damaged.length());
      int end = Math.min(damaged.length(), at + 1 + random.nextInt(12));
      char piece = PIECES.charAt(random.nextInt(PIECES.length()));
      switch (random.nextInt(4)) {
        case 0 -> damaged.delete(at, end);
        case 1 -> damaged.insert(random.nextInt(damaged.length()), damaged.substring(at, end));
        case 2 -> damaged.insert(at, piece);
        default -> damaged.setCharAt(at, piece);
      }
    }
    return damaged.toString();
  }
}
