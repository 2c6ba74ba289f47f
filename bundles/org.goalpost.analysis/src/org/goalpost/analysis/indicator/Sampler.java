package org.goalpost.analysis.indicator;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.goalpost.analysis.Effort;
import org.goalpost.analysis.Ranks;

/**
 * Estimates the union of boxes in the better of two ways. Sampling their hull is best when they
 * nearly fill it, but in many dimensions it may never hit one. Sampling the boxes themselves (Karp
 * and Luby) has a small relative error however little they fill.
 */
final class Sampler {
  private static final int TRIAL_SAMPLES = 2000;

  private final int width;
  private final SplittableRandom random;
  private final Effort effort;

  /** As shares of the hull's sides, the largest box first. */
  private final double[][] sides;

  private final double[] runningVolume;
  private final double[] sample;
  private double hull = 1;

  Sampler(Boxes boxes, long seed, Effort effort) {
    this.effort = effort;
    width = boxes.dimensions;
    random = new SplittableRandom(seed);
    sample = new double[width];
    double[][] shares = new double[boxes.count][width];
    double[] negatedVolumes = new double[boxes.count];
    Arrays.fill(negatedVolumes, -1);
    for (int j = 0; j < width; j++) {
      double longest = 0;
      for (int box = 0; box < boxes.count; box++) {
        longest = Math.max(longest, boxes.side(box, j));
      }
      hull *= longest;
      for (int box = 0; box < boxes.count; box++) {
        shares[box][j] = boxes.side(box, j) / longest;
        negatedVolumes[box] *= shares[box][j];
      }
    }
    int[] places = Ranks.distinct(negatedVolumes);
    sides = new double[boxes.count][];
    runningVolume = new double[boxes.count];
    for (int box = 0; box < boxes.count; box++) {
      sides[places[box]] = shares[box];
      runningVolume[places[box]] = -negatedVolumes[box];
    }
    for (int box = 1; box < boxes.count; box++) {
      runningVolume[box] += runningVolume[box - 1];
    }
  }

  Estimate estimate(int samples) {
    Estimate trial = inBoxes(TRIAL_SAMPLES);
    double filled = Math.min(trial.value(), 1);
    double variance = trial.standardError() * trial.standardError() * TRIAL_SAMPLES;
    Estimate share = variance <= filled * (1 - filled) ? inBoxes(samples) : inHull(samples);
    return new Estimate(hull * share.value(), hull * share.standardError(), samples);
  }

  private Estimate inHull(int samples) {
    int hits = 0;
    for (int drawn = 0; drawn < samples; drawn++) {
      for (int j = 0; j < width; j++) {
        sample[j] = random.nextDouble();
      }
      hits += covering(1);
    }
    // Agresti and Coull's share keeps the error above 0 when every sample hits.
    double share = (hits + 2.0) / (samples + 4.0);
    return new Estimate((double) hits / samples, Math.sqrt(share * (1 - share) / samples), samples);
  }

  /** The union is the sum of the volumes times the mean of 1 / (boxes that cover a sample). */
  private Estimate inBoxes(int samples) {
    double total = runningVolume[sides.length - 1];
    double mean = 0;
    double squares = 0;
    for (int drawn = 1; drawn <= samples; drawn++) {
      int found = Arrays.binarySearch(runningVolume, total * random.nextDouble());
      double[] box = sides[found < 0 ? -found - 1 : found];
      for (int j = 0; j < width; j++) {
        sample[j] = box[j] * random.nextDouble();
      }
      double share = 1.0 / covering(sides.length);
      double step = share - mean;
      mean += step / drawn;
      squares += step * (share - mean);
    }
    // An overlap too rare to have been drawn is allowed for as one more sample that was far off.
    double unseen = sides.length > 1 ? mean * mean : 0;
    double error = Math.sqrt((squares + unseen) / (samples - 1.0) / samples);
    return new Estimate(total * mean, total * error, samples);
  }

  /** How many boxes hold the sample, counting no further than needed. */
  private int covering(int enough) {
    int found = 0;
    int box = 0;
    for (; box < sides.length && found < enough; box++) {
      double[] side = sides[box];
      int j = 0;
      while (j < width && sample[j] <= side[j]) {
        j++;
      }
      found += j == width ? 1 : 0;
    }
    effort.spend(box);
    return found;
  }
}
