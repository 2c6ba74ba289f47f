package org.goalpost.model.domain;

/** Finite numbers, by member of a set and by scenario. */
public interface Values {
  /** The same number everywhere. */
  static Values constant(double value) {
    return new Values() {
      @Override
      public double at(int member, int scenario) {
        return value;
      }

      @Override
      public boolean isByMember() {
        return false;
      }
    };
  }

  /** The number for a position in the set and an index of a scenario. */
  double at(int member, int scenario);

  /** Whether the user stated it member by member. If not, any one position serves for all. */
  boolean isByMember();

  /** Whether it comes from a distribution, which gives each member a draw of its own. */
  default boolean isDrawn() {
    return false;
  }
}
