package org.goalpost.core.result;

import java.util.OptionalDouble;

/**
 * How a solution does on one goal.
 *
 * @param relation {@code >=}, {@code <=} or {@code ==}
 * @param deviation the unwanted deviation; 0 if the goal is met
 * @param membership present for a goal with a tolerance
 */
public record GoalOutcome(
    String name,
    int priority,
    String relation,
    double target,
    double value,
    double deviation,
    OptionalDouble membership) {}
