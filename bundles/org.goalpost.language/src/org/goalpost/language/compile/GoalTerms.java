package org.goalpost.language.compile;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Goal;
import org.goalpost.language.compile.Term.Data;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Comparator;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.Side;
import org.goalpost.model.core.SidedValue;
import org.goalpost.model.core.Weighted;

/** The weights, tolerances and priority of a goal. */
final class GoalTerms {
  private record Given(Formula part, Data value, boolean oneSided) {}

  private final Weighted source;
  private final Binder binder;
  private final SourceLocation location;
  private final Map<Side, Given> weights;
  private final Map<Side, Given> tolerances;
  private final Data priority;

  GoalTerms(Weighted source, Scope scope, Binder binder) {
    this.source = source;
    this.binder = binder;
    location = binder.faults.locate(source);
    weights = bySide(source.getWeights(), "weight", scope);
    tolerances = bySide(source.getTolerances(), "tolerance", scope);
    priority =
        source.getPriority() == null ? Data.of(1) : data(source.getPriority(), "priority", scope);
  }

  private Data data(Formula formula, String noun, Scope scope) {
    return binder.certain(binder.data(formula, scope), formula, "the " + noun);
  }

  private Map<Side, Given> bySide(List<SidedValue> values, String noun, Scope scope) {
    Map<Side, Given> sides = new EnumMap<>(Side.class);
    for (SidedValue value : values) {
      boolean oneSided = value.getSide() != Side.BOTH;
      var given = new Given(value.getValue(), data(value.getValue(), noun, scope), oneSided);
      for (Side side : oneSided ? List.of(value.getSide()) : List.of(Side.BELOW, Side.ABOVE)) {
        if (sides.put(side, given) != null) {
          throw new Fault(
              value,
              "the " + noun + " is given twice",
              "Give one, or one for each side: " + noun + " 2 below, 1 above.");
        }
      }
    }
    return sides;
  }

  Goal goal(String name, Expression expression, Comparator relation, double target, Frame frame) {
    double level = priority.at(frame);
    if (level < 1 || level != (int) level) {
      throw new Fault(
          source.getPriority(),
          "the priority " + Spelling.number(level) + " is not a whole number from 1",
          "Priority 1 comes first.");
    }
    Goal.Side under = side(Side.BELOW, relation != Comparator.AT_MOST, frame);
    Goal.Side over = side(Side.ABOVE, relation != Comparator.AT_LEAST, frame);
    return new Goal(name, expression, target, under, over, (int) level, location);
  }

  private Goal.Side side(Side side, boolean unwanted, Frame frame) {
    Given weight = weights.get(side);
    Given tolerance = tolerances.get(side);
    if (!unwanted) {
      for (Given given : new Given[] {weight, tolerance}) {
        if (given != null && given.oneSided()) {
          throw new Fault(
              given.part(),
              "being " + side + " the target does not miss this goal",
              "Remove '" + side + "', or write the goal with '=='.");
        }
      }
      return Goal.Side.FREE;
    }
    double price = weight == null ? 1 : weight.value().at(frame);
    double most = tolerance == null ? Double.POSITIVE_INFINITY : tolerance.value().at(frame);
    if (weight != null && price < 0) {
      throw new Fault(
          weight.part(),
          "the weight " + Spelling.number(price) + " is negative",
          "Give 0 or more.");
    } else if (tolerance != null && most <= 0) {
      throw new Fault(
          tolerance.part(),
          "the tolerance " + Spelling.number(most) + " is not above 0",
          "A target that must not be missed at all is a 'constraint'.");
    }
    return new Goal.Side(true, price, most);
  }
}
