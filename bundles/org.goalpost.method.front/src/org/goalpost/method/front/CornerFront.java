package org.goalpost.method.front;

import java.util.List;
import java.util.Optional;
import org.goalpost.core.method.Candidate;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Run;
import org.goalpost.core.method.Subproblem;
import org.goalpost.core.optimizer.Needs;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.threads.Workers;

/**
 * The corners of the front of a linear problem with two objectives, by dichotomy (Aneja and Nair
 * 1979): between two corners, weigh the objectives so that both tie; anything better is new.
 */
final class CornerFront {
  private record Chord(FrontPoint left, FrontPoint right) {
    double weight(int objective) {
      return 1 / Math.abs(right.loss(objective) - left.loss(objective));
    }

    /** Whether a point lies measurably on the ideal's side of this chord. */
    boolean isAbove(FrontPoint point) {
      double height =
          weight(0) * (point.loss(0) - left.loss(0)) + weight(1) * (point.loss(1) - right.loss(1));
      return height < 1 - weight(0) * point.noise(0) - weight(1) * point.noise(1);
    }
  }

  private final Run run;
  private final Front front;

  CornerFront(Run run, Front front) {
    this.run = run;
    this.front = front;
  }

  /** Whether the front is a chain of straight pieces. */
  static boolean suits(Problem problem) {
    return problem.objectives().size() == 2
        && problem.variables().stream().noneMatch(Variable::integer)
        && problem.objectives().stream().noneMatch(o -> Needs.isCurved(o.expression()))
        && problem.rules().stream().noneMatch(rule -> Needs.isCurved(rule.expression()));
  }

  /** Adds to a front that holds its two ends, and tells whether every corner was found. */
  boolean search() {
    List<Chord> open = List.of(new Chord(front.points().get(0), front.points().get(1)));
    boolean complete = true;
    while (!open.isEmpty()) {
      List<Optional<List<Chord>>> splits = Workers.map(run.threads(), open, this::split);
      complete &= splits.stream().allMatch(Optional::isPresent);
      open = splits.stream().flatMap(Optional::stream).flatMap(List::stream).toList();
    }
    dropStraightPoints();
    return complete;
  }

  /** The chords that replace one: none if it is on the front, and empty if that is not known. */
  private Optional<List<Chord>> split(Chord chord) {
    Expression sum =
        Expressions.weightedSum(front.losses(), new double[] {chord.weight(0), chord.weight(1)});
    Outcome outcome = run.optimizer().minimize(Subproblem.minimizing(sum));
    if (!outcome.isOptimal()) {
      return Optional.empty();
    }
    FrontPoint point = front.measure(Candidate.of(outcome));
    return Optional.of(
        chord.isAbove(point) && front.add(point)
            ? List.of(new Chord(chord.left(), point), new Chord(point, chord.right()))
            : List.of());
  }

  /** Where a chord is parallel to a piece of the front, a solver may answer from its middle. */
  private void dropStraightPoints() {
    List<FrontPoint> points = front.points();
    FrontPoint left = points.get(0);
    for (int i = 1; i + 1 < points.size(); i++) {
      if (new Chord(left, points.get(i + 1)).isAbove(points.get(i))) {
        left = points.get(i);
      } else {
        front.remove(points.get(i));
      }
    }
  }
}
