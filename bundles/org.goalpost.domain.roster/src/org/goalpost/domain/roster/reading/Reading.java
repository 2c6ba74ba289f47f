package org.goalpost.domain.roster.reading;

import java.util.Map;
import org.goalpost.model.core.Weighted;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.roster.Rule;
import org.goalpost.roster.Ward;

/**
 * A ward, with what ties it to its model.
 *
 * @param terms the weights, priority and tolerances of each rule that is a goal, by identity
 * @param grantsLeave whether the roster may place leave that nobody requested
 */
public record Reading(Ward ward, Sets sets, Map<Rule, Weighted> terms, boolean grantsLeave) {
  /** The sets by which formulas know the ward. */
  public record Sets(IndexSet staff, IndexSet days, IndexSet shifts, IndexSet duties) {}
}
