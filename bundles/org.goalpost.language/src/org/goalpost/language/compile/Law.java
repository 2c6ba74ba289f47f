package org.goalpost.language.compile;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Erf;

/**
 * The distributions that a value can have. Each is drawn through its quantile function, so that a
 * changed argument moves every draw a little, and two runs can be compared scenario by scenario.
 * Only functions that give the same digits on every machine are used.
 */
enum Law {
  NORMAL("mean, stdev", "A random value on a bell curve. It can be negative."),
  LOGNORMAL(
      "mean, stdev",
      "A random value above 0 with a long upper tail. The mean and the standard deviation are those"
          + " of the value itself, not of its logarithm."),
  UNIFORM("least, most", "A random value, equally likely anywhere between the two."),
  TRIANGULAR("least, likeliest, most", "A random value from a low, a likely and a high estimate."),
  POISSON("mean", "A random count of independent events, such as orders in a week."),

  /** Its arguments are all values, and then their probabilities. */
  DISCRETE(
      "[value: probability, ...]",
      "One of the values at random. Without probabilities, each is equally likely.");

  private static final double MOST_EVENTS = 1e9;

  final String parameters;
  final String help;

  Law(String parameters, String help) {
    this.parameters = parameters;
    this.help = help;
  }

  static Optional<Law> named(String name) {
    return Arrays.stream(values()).filter(law -> law.word().equals(name)).findFirst();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  int argumentCount() {
    return this == DISCRETE ? 1 : 1 + (int) parameters.chars().filter(c -> c == ',').count();
  }

  /** What these arguments fail to be, if anything. */
  Optional<String> demand(double[] a) {
    boolean sound =
        switch (this) {
          case NORMAL -> a[1] >= 0;
          case LOGNORMAL -> a[1] >= 0 && (a[0] > 0 || (a[0] == 0 && a[1] == 0));
          case UNIFORM -> a[0] <= a[1];
          case TRIANGULAR -> a[0] <= a[1] && a[1] <= a[2];
          case POISSON -> a[0] >= 0 && a[0] <= MOST_EVENTS;
          case DISCRETE ->
              Arrays.stream(odds(a)).allMatch(p -> p >= 0)
                  && Math.abs(Arrays.stream(odds(a)).sum() - 1) <= 1e-6;
        };
    return sound ? Optional.empty() : Optional.of(demand());
  }

  private String demand() {
    return switch (this) {
      case NORMAL -> "a standard deviation of 0 or more";
      case LOGNORMAL -> "a mean above 0, and a standard deviation of 0 or more";
      case UNIFORM, TRIANGULAR -> "its arguments in rising order";
      case POISSON -> "a mean from 0 to 1,000,000,000";
      case DISCRETE -> "probabilities of 0 or more that sum to 1";
    };
  }

  double mean(double[] a) {
    return switch (this) {
      case NORMAL, LOGNORMAL, POISSON -> a[0];
      case UNIFORM, TRIANGULAR -> Arrays.stream(a).sum() / a.length;
      case DISCRETE -> {
        double[] odds = odds(a);
        double sum = 0;
        for (int i = 0; i < odds.length; i++) {
          sum += a[i] * odds[i];
        }
        yield sum / Arrays.stream(odds).sum();
      }
    };
  }

  /** The value that is not exceeded with this probability. */
  double quantile(double[] a, double chance) {
    return switch (this) {
      case NORMAL -> a[0] + a[1] * standard(chance);
      case LOGNORMAL -> {
        double variance = a[1] == 0 ? 0 : StrictMath.log1p(a[1] / a[0] * (a[1] / a[0]));
        yield a[0] * StrictMath.exp(Math.sqrt(variance) * standard(chance) - variance / 2);
      }
      case UNIFORM -> a[0] + (a[1] - a[0]) * chance;
      case TRIANGULAR -> {
        double width = a[2] - a[0];
        yield chance * width < a[1] - a[0]
            ? a[0] + Math.sqrt(chance * width * (a[1] - a[0]))
            : a[2] - Math.sqrt((1 - chance) * width * (a[2] - a[1]));
      }
      case POISSON ->
          a[0] == 0
              ? 0
              : new PoissonDistribution(null, a[0], 1e-14, Integer.MAX_VALUE)
                  .inverseCumulativeProbability(chance);
      case DISCRETE -> a[Dice.outcome(odds(a), chance)];
    };
  }

  private static double[] odds(double[] a) {
    return Arrays.copyOfRange(a, a.length / 2, a.length);
  }

  private static double standard(double chance) {
    return Math.sqrt(2) * Erf.erfInv(2 * chance - 1);
  }
}
