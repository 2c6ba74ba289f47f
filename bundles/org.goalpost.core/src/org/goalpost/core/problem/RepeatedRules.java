package org.goalpost.core.problem;

import java.util.HashMap;
import java.util.Map;

/**
 * Finds the rule of an earlier scenario whose terms a new one repeats, and lets the two share them.
 */
final class RepeatedRules {
  /** Fewer terms take less memory than looking for them does. */
  private static final int LEAST_TERMS = 4;

  private final Map<Integer, Linear> byPattern = new HashMap<>();

  /** The same rule. Variables before {@code firstOfScenarios} are the same in every scenario. */
  Constraint share(Constraint rule, int firstOfScenarios) {
    if (!(rule.expression() instanceof Linear linear)
        || linear.size() < LEAST_TERMS
        || linear.variable(linear.size() - 1) < firstOfScenarios) {
      return rule;
    }
    int last = linear.variable(linear.size() - 1);
    int pattern = 0;
    for (int t = 0; t < linear.size(); t++) {
      int variable = linear.variable(t);
      pattern = 92821 * pattern + (variable < firstOfScenarios ? ~variable : last - variable) + 1;
    }
    Linear earlier = byPattern.putIfAbsent(pattern, linear);
    return earlier == null
        ? rule
        : new Constraint(
            rule.name(), linear.sharing(earlier), rule.lower(), rule.upper(), rule.location());
  }
}
