package org.goalpost.core.result;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.goalpost.core.Table;

/**
 * One checked plan. Every map keeps the model's order.
 *
 * @param label a few words from the method; may be empty
 * @param proved whether it is proved optimal, or nondominated
 * @param gap the relative gap that was left, if it is unproved and a bound is known
 * @param objectives true values, in the user's sign and units
 * @param variables those that are not 0
 * @param summary the domain's short texts, such as which sites open
 */
public record Solution(
    String label,
    boolean proved,
    OptionalDouble gap,
    Map<String, Double> objectives,
    List<Double> achievement,
    List<GoalOutcome> goals,
    Map<String, Double> variables,
    Map<String, String> summary,
    Map<String, Table> tables) {

  /** The same under another label. */
  public Solution labelled(String text) {
    return new Solution(
        text, proved, gap, objectives, achievement, goals, variables, summary, tables);
  }
}
