package org.goalpost.method.evolution;

import java.util.function.BiFunction;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Option;
import org.goalpost.method.evolution.fitness.Partition;
import org.goalpost.method.evolution.fitness.Sampler;
import org.goalpost.method.evolution.fitness.Slicer;

/** How the dominated space is measured. */
enum Accuracy {
  AUTO,
  EXACT,
  SAMPLED;

  static final Option<Accuracy> OPTION =
      Option.choice(
          "fitness",
          AUTO,
          "Whether hypervolume is exact or sampled. Auto is exact for up to three objectives, unless the population is large.");

  static final Option<Integer> SAMPLES =
      Option.integer(
          "samples",
          10_000,
          1,
          1_000_000,
          "How many samples estimate the hypervolume in each generation.");

  private static final int FEW_OBJECTIVES = 3;
  private static final double FEW_PARTS = 250_000;
  private static final double MOST_WORDS = 2e7;

  /** Gives the partition of points under references, for so many objectives. */
  static BiFunction<double[][], double[][], Partition> chosen(Search search, int objectives) {
    Accuracy asked = search.run().option(OPTION);
    int merged = 2 * search.size();
    double parts = Slicer.mostParts(merged, objectives);
    if (asked == EXACT && parts * (1 + merged / (double) Long.SIZE) > MOST_WORDS) {
      throw new InputException(
          "exact fitness for "
              + objectives
              + " objectives and a population of "
              + search.size()
              + " needs too much memory",
          "Set fitness=sampled, or a smaller population.");
    }
    if (asked == EXACT || (asked == AUTO && objectives <= FEW_OBJECTIVES && parts <= FEW_PARTS)) {
      return (points, references) -> Slicer.partition(points, references, search.crew());
    }
    return new Sampler(
            objectives, search.run().option(SAMPLES), search.random().split(), search.crew())
        ::partition;
  }
}
