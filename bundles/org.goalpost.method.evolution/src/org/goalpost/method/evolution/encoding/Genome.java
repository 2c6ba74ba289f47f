package org.goalpost.method.evolution.encoding;

import java.util.List;
import java.util.SplittableRandom;
import org.goalpost.core.problem.Variable;

/**
 * The ranges of the genes, and how they vary: simulated binary crossover and polynomial mutation,
 * both with distribution index 20 (Deb, 2001). Whole genes are rounded.
 */
public final class Genome {
  private static final double EXPONENT = 1.0 / (20 + 1);

  private final double[] lower;
  private final double[] upper;
  private final boolean[] whole;

  /** The logarithm of the chance that a gene escapes mutation. */
  private final double logEscape;

  /** Each gene has finite bounds, which for a whole one are whole. */
  Genome(List<Variable> genes) {
    lower = genes.stream().mapToDouble(Variable::lower).toArray();
    upper = genes.stream().mapToDouble(Variable::upper).toArray();
    whole = new boolean[genes.size()];
    for (int j = 0; j < whole.length; j++) {
      whole[j] = genes.get(j).integer();
    }
    logEscape = Math.log1p(-1.0 / Math.max(2, genes.size()));
  }

  /** Genes drawn evenly from their ranges. */
  public double[] random(SplittableRandom random) {
    double[] genes = new double[lower.length];
    for (int j = 0; j < genes.length; j++) {
      double edge = whole[j] ? 0.5 : 0;
      genes[j] = fit(j, lower[j] - edge + random.nextDouble() * (upper[j] - lower[j] + 2 * edge));
    }
    return genes;
  }

  /** Two children. Half of the genes are crossed, and about one of each child's is mutated. */
  public double[][] children(double[] mother, double[] father, SplittableRandom random) {
    double[] first = mother.clone();
    double[] second = father.clone();
    for (int start = 0; start < first.length; start += Long.SIZE) {
      long crossed = random.nextLong() >>> Math.max(0, start + Long.SIZE - first.length);
      for (; crossed != 0; crossed &= crossed - 1) {
        int j = start + Long.numberOfTrailingZeros(crossed);
        if (first[j] != second[j]) {
          double middle = (first[j] + second[j]) / 2;
          double half = spread(random.nextLong()) * (first[j] - second[j]) / 2;
          first[j] = fit(j, middle + half);
          second[j] = fit(j, middle - half);
        }
      }
    }
    mutate(first, random);
    mutate(second, random);
    return new double[][] {first, second};
  }

  /** β is u^(1/21) or its inverse, as likely either way; a minus sign swaps the children. */
  private static double spread(long bits) {
    double uniform = ((bits >>> 11) + 1) * 0x1p-53;
    double power = ((bits & 1) * 2 - 1) * EXPONENT;
    return ((bits & 2) - 1) * Math.exp(power * Math.log(uniform));
  }

  private void mutate(double[] genes, SplittableRandom random) {
    for (int j = gap(random); j < genes.length; j += 1 + gap(random)) {
      double direction = random.nextBoolean() ? 1 : -1;
      double step = (1 - Math.pow(random.nextDouble(), EXPONENT)) * (upper[j] - lower[j]);
      if (whole[j]) {
        // A whole gene always moves, so that a yes-or-no one flips.
        step = Math.max(1, step);
        direction = genes[j] == lower[j] ? 1 : genes[j] == upper[j] ? -1 : direction;
      }
      genes[j] = fit(j, genes[j] + direction * step);
    }
  }

  /** How many genes escape before the next mutation. */
  private int gap(SplittableRandom random) {
    return (int) Math.min(lower.length, Math.log(1 - random.nextDouble()) / logEscape);
  }

  private double fit(int gene, double value) {
    double rounded = whole[gene] ? Math.rint(value) + 0.0 : value;
    return rounded < lower[gene] ? lower[gene] : rounded > upper[gene] ? upper[gene] : rounded;
  }
}
