package org.goalpost.roster;

import java.util.BitSet;
import java.util.List;
import org.goalpost.core.SourceLocation;

/**
 * One of a ward's rules. Sets of people, days and duties hold their numbers, and are never changed.
 *
 * @param name the user's, or else the rule in a few words
 * @param least negative infinity if there is no lower limit
 * @param most positive infinity if there is no upper limit
 */
public record Rule(
    String name,
    SourceLocation location,
    Strength strength,
    BitSet people,
    Measure measure,
    double least,
    double most) {
  /** What it means to miss a rule. */
  public sealed interface Strength {}

  /** It must be kept. */
  public record Hard() implements Strength {}

  /** It is a goal, with the terms that the model gives it. */
  public record Wanted() implements Strength {}

  /** Each unit missed adds to the penalty. */
  public record Priced(double below, double above) implements Strength {}

  /** What a rule limits. All but cover are measured for each person. */
  public sealed interface Measure {}

  /** How many of the people have one of these duties, on each of these days. */
  public record Cover(BitSet duties, BitSet days) implements Measure {}

  /**
   * A sum over some days: of shifts, minutes, or one kind of shift less another.
   *
   * @param worth what each duty adds
   * @param window the length of each stretch that is summed; 0 for the whole period
   * @param weekly whether the stretches follow each other, and do not slide
   */
  public record Total(List<Double> worth, String unit, BitSet days, int window, boolean weekly)
      implements Measure {}

  /** On how many of these days the duty is none of those allowed. */
  public record Exceptions(BitSet allowed, BitSet days) implements Measure {}

  /**
   * The length of each run of these duties. A run that touches an unknown day is never too short.
   *
   * @param stride 1, or more for a shift whose days of rest do not break its run
   */
  public record Runs(BitSet duties, int stride) implements Measure {}

  /** How often these steps follow each other day by day. */
  public record Successions(List<BitSet> steps) implements Measure {}

  /** The weekends with a shift on any of their days: all of them, or each run. */
  public record Weekends(boolean consecutive) implements Measure {}

  public boolean isHard() {
    return strength instanceof Hard;
  }
}
