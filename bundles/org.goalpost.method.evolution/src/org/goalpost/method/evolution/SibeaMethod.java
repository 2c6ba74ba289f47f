package org.goalpost.method.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.goalpost.analysis.reduction.Measure;
import org.goalpost.analysis.reduction.Reducer;
import org.goalpost.core.method.Option;
import org.goalpost.core.problem.Linear;
import org.goalpost.method.evolution.encoding.Individual;
import org.goalpost.method.evolution.fitness.Box;
import org.goalpost.method.evolution.fitness.Horizon;
import org.goalpost.method.evolution.fitness.Partition;
import org.goalpost.method.evolution.fitness.Truncation;

/**
 * The simple indicator-based algorithm, on objectives that are reduced as the search goes on
 * (Brockhoff and Zitzler, 2010).
 */
public final class SibeaMethod extends EvolutionMethod {
  private enum Reduction {
    AVERAGE,
    MAXIMUM,
    OMIT
  }

  private static final Option<Integer> KEEP =
      Option.integer(
          "keep", 3, 1, 200, "How many objectives guide the search between two reductions.");

  private static final Option<Reduction> REDUCTION =
      Option.choice(
          "reduction",
          Reduction.AVERAGE,
          "Merge objectives with the least average or maximum error, or omit some.");

  private static final Option<Integer> EVERY =
      Option.integer(
          "every", 50, 1, Integer.MAX_VALUE, "The number of generations between two reductions.");

  @Override
  List<Option<?>> ownOptions() {
    return List.of(KEEP, REDUCTION, EVERY, Accuracy.SAMPLES, Accuracy.OPTION);
  }

  @Override
  Evolver start(Search search, References references) {
    return new Sibea(search);
  }

  private static final class Sibea implements Evolver {
    private final Search search;
    private final int keep;
    private final int every;
    private final BiFunction<double[][], double[][], Partition> measure;
    private List<Individual> members;
    private UnaryOperator<double[][]> view = UnaryOperator.identity();
    private Horizon horizon = new Horizon();
    private int untilReduction;

    Sibea(Search search) {
      this.search = search;
      keep = Math.min(search.run().option(KEEP), search.criteria().size());
      every = search.run().option(EVERY);
      measure = Accuracy.chosen(search, keep);
      members = search.randomMembers();
    }

    @Override
    public List<Individual> members() {
      return members;
    }

    @Override
    public void advance() {
      List<Individual> merged =
          new ArrayList<>(
              search.offspring(() -> members.get(search.random().nextInt(members.size()))));
      merged.addAll(members);
      if (keep < search.criteria().size() && untilReduction-- <= 0) {
        reduce(merged);
      }
      Shortlist list = Shortlist.of(merged, search, view);
      int[] staying = list.lastFront();
      if (list.removals() > 0) {
        double[][] points = view.apply(Individual.losses(list.feasible()));
        Partition partition = measure.apply(points, horizon.reference(points));
        staying = Truncation.byOwnLoss(partition, staying, list.removals());
      }
      members = list.population(list.with(staying));
    }

    /** Each objective is first scaled to its range, so that its unit decides nothing. */
    private void reduce(List<Individual> merged) {
      double[][] points =
          Individual.losses(merged.stream().filter(Individual::isFeasible).toList());
      if (points.length < 2) {
        return;
      }
      double[] least = Box.least(points);
      double[] beyond = Box.beyond(points, 0);
      UnaryOperator<double[]> scale =
          point ->
              IntStream.range(0, point.length)
                  .mapToDouble(j -> (point[j] - least[j]) / (beyond[j] - least[j]))
                  .toArray();
      Reducer reducer = Reducer.of(Arrays.stream(points).map(scale).toArray(double[][]::new));
      double[][] weights =
          switch (search.run().option(REDUCTION)) {
            case AVERAGE -> reducer.aggregate(keep, Measure.AVERAGE).weights();
            case MAXIMUM -> reducer.aggregate(keep, Measure.MAXIMUM).weights();
            case OMIT -> reducer.omit(keep, Measure.MAXIMUM).weights();
          };
      List<Linear> sums = Arrays.stream(weights).map(Linear::dense).toList();
      view =
          losses ->
              Arrays.stream(losses)
                  .map(scale)
                  .map(point -> sums.stream().mapToDouble(sum -> sum.value(point)).toArray())
                  .toArray(double[][]::new);
      horizon = new Horizon();
      untilReduction = every - 1;
    }
  }
}
