package org.goalpost.language.compile;

/**
 * Random numbers by hashing, with SplitMix64's mixer (Steele, Lea and Flood, 2014). Nothing is
 * consumed, so a draw does not depend on which were made before it, or on what thread.
 */
final class Dice {
  private Dice() {}

  /** A key that stands for another key and one more number. */
  static long key(long key, long more) {
    return mixed(mixed(key) ^ more);
  }

  static long key(long key, String more) {
    long all = key(key, more.length());
    for (int i = 0; i < more.length(); i++) {
      all = mixed(all ^ more.charAt(i));
    }
    return all;
  }

  /** Evenly spread between 0 and 1, and never either. */
  static double chance(long key) {
    return ((mixed(key) >>> 12) + 0.5) * 0x1p-52;
  }

  /** The outcome at which the running sum of the probabilities passes a chance. */
  static int outcome(double[] probabilities, double chance) {
    int last = 0;
    double sum = 0;
    for (int i = 0; i < probabilities.length && sum < chance; i++) {
      sum += probabilities[i];
      last = probabilities[i] > 0 ? i : last;
    }
    return last;
  }

  private static long mixed(long value) {
    long z = value + 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
