package org.goalpost.analysis.failure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Variable;

/**
 * Proves members of a conflict to be needed without a solver. A point that breaks only one member
 * shows that it is needed. If moving one variable mends that member and breaks just one other, that
 * one is needed too, and so on: recursive model rotation (Belov and Marques-Silva, 2011).
 */
final class Rotation {
  private static final double ROUNDING = 1e-9;
  private static final int NOT_ONE = -1;

  private record Use(int member, double coefficient) {}

  /** A member that alone is broken, and the move that led there. */
  private static final class Step {
    final int member;
    final int moved;
    final double before;
    int nextTerm;

    Step(int member, int moved, double before) {
      this.member = member;
      this.moved = moved;
      this.before = before;
    }
  }

  private final Requirements requirements;
  private final double[] point;
  private final double[] values;
  private final Map<Integer, List<Use>> uses = new HashMap<>();
  private final List<Integer> nonlinear = new ArrayList<>();

  Rotation(Requirements requirements, BitSet members, double[] point) {
    this.requirements = requirements;
    this.point = point.clone();
    this.values = new double[requirements.size()];
    for (int member : members.stream().toArray()) {
      if (requirements.get(member).expression() instanceof Linear terms) {
        values[member] = terms.value(point);
        for (int t = 0; t < terms.size(); t++) {
          uses.computeIfAbsent(terms.variable(t), variable -> new ArrayList<>())
              .add(new Use(member, terms.coefficient(t)));
        }
      } else {
        nonlinear.add(member);
      }
    }
  }

  /** The members proved to be needed, given the only one that the point breaks. */
  BitSet from(int broken) {
    BitSet needed = new BitSet();
    needed.set(broken);
    Deque<Step> path = new ArrayDeque<>(List.of(new Step(broken, -1, 0)));
    while (!path.isEmpty()) {
      Step step = path.element();
      if (requirements.get(step.member).expression() instanceof Linear terms
          && step.nextTerm < terms.size()) {
        int variable = terms.variable(step.nextTerm);
        double before = point[variable];
        move(variable, mending(step.member, variable, terms.coefficient(step.nextTerm++)));
        int next = onlyBroken(variable);
        if (next == NOT_ONE || needed.get(next)) {
          move(variable, before);
        } else {
          needed.set(next);
          path.push(new Step(next, variable, before));
        }
      } else if (path.pop().moved >= 0) {
        move(step.moved, step.before);
      }
    }
    return needed;
  }

  /** The nearest value that mends the member, as far as the variable's nature allows. */
  private double mending(int member, int variable, double coefficient) {
    Constraint rule = requirements.get(member);
    double value = values[member];
    double change = (Math.max(rule.lower(), Math.min(rule.upper(), value)) - value) / coefficient;
    Variable nature = requirements.natures().get(variable);
    if (nature.integer()) {
      change = Math.signum(change) * Math.ceil(Math.abs(change) - ROUNDING);
    }
    return Math.max(nature.lower(), Math.min(nature.upper(), point[variable] + change));
  }

  private void move(int variable, double value) {
    for (Use use : uses.getOrDefault(variable, List.of())) {
      values[use.member()] += use.coefficient() * (value - point[variable]);
    }
    point[variable] = value;
  }

  /** Members without the variable held before it moved, and still do. */
  private int onlyBroken(int variable) {
    int broken = NOT_ONE;
    for (Use use : uses.getOrDefault(variable, List.of())) {
      if (!holds(use.member(), values[use.member()])) {
        if (broken != NOT_ONE) {
          return NOT_ONE;
        }
        broken = use.member();
      }
    }
    return broken != NOT_ONE
            && nonlinear.stream()
                .allMatch(m -> holds(m, requirements.get(m).expression().value(point)))
        ? broken
        : NOT_ONE;
  }

  private boolean holds(int member, double value) {
    Constraint rule = requirements.get(member);
    double slack = 1e-12 * Math.abs(value);
    return value >= rule.lower() - slack && value <= rule.upper() + slack;
  }
}
