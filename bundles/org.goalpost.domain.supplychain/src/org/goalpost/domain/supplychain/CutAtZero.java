package org.goalpost.domain.supplychain;

import org.goalpost.model.core.Formula;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.Values;

/** Drawn values of something that cannot be negative, such as a demand. */
record CutAtZero(Values draws) implements Values {
  /** Fewer negative draws than these, in number or as a share, hardly move the mean. */
  private static final int FEW = 3;

  private static final double RARE = 0.05;

  static Values of(Values draws, Formula formula, String noun, DomainContext context) {
    long negative = context.scenarios().stream().filter(s -> draws.at(0, s.index()) < 0).count();
    if (negative >= Math.max(FEW, RARE * context.scenarios().size())) {
      context.warn(
          formula,
          "the " + noun + " is often drawn below 0; it then counts as 0, which raises its mean",
          "lognormal(mean, stdev) keeps the mean, and is never negative.");
    }
    return new CutAtZero(draws);
  }

  @Override
  public double at(int member, int scenario) {
    return Math.max(0, draws.at(member, scenario));
  }

  @Override
  public boolean isByMember() {
    return draws.isByMember();
  }
}
