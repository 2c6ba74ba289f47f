package org.goalpost.method.ranking.risk;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.core.interactive.Reply;
import org.goalpost.core.problem.Alternatives.Criterion;
import org.goalpost.core.problem.Sense;

/**
 * One number that the user asks to see of a criterion's distributions.
 *
 * @param sense which way it is better
 */
record Measure(String name, Sense sense, ToDoubleFunction<Lottery> formula) {
  static final String KINDS = "mean, median, mode, stdev, semideviation, at least V, at most V";

  private static final Pattern CHANCE = Pattern.compile("at (least|most) (.+)");

  /** Reads a list such as {@code mean, at least 7}. */
  static List<Measure> parse(String text, Criterion criterion) {
    List<Measure> measures = new ArrayList<>();
    for (String part : text.split("(?<!\\d),|,(?!\\d)", -1)) {
      Measure measure =
          of(part.strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT), criterion);
      if (measures.stream().noneMatch(other -> other.name.equals(measure.name))) {
        measures.add(measure);
      }
    }
    return List.copyOf(measures);
  }

  private static Measure of(String words, Criterion criterion) {
    Sense sense = criterion.sense();
    String name = criterion.name() + " " + words;
    Matcher chance = CHANCE.matcher(words);
    if (chance.matches()) {
      double level = Reply.number(criterion.name(), chance.group(2));
      boolean least = chance.group(1).equals("least");
      return new Measure(
          "P(" + name + ")",
          least == (sense == Sense.MAXIMIZE) ? Sense.MAXIMIZE : Sense.MINIMIZE,
          x ->
              chance(x, k -> (least ? 1 : -1) * x.outcome(k).compareTo(Lottery.meant(level)) >= 0));
    }
    return switch (words) {
      case "mean" -> new Measure(criterion.name(), sense, Measure::mean);
      case "median" -> new Measure(name, sense, Measure::median);
      case "mode" -> new Measure(name, sense, x -> mode(x, sense));
      case "stdev" -> new Measure(name, Sense.MINIMIZE, x -> deviation(x, d -> d));
      case "semideviation" ->
          new Measure(name, Sense.MINIMIZE, x -> deviation(x, d -> Math.max(0, sense.sign() * d)));
      default ->
          throw new InputException(
              "'" + words + "' is not a measure", "Choose from: " + KINDS + ".");
    };
  }

  private static double mean(Lottery x) {
    return IntStream.range(0, x.size()).mapToDouble(k -> x.value(k) * x.share(x.count(k))).sum();
  }

  /** Halfway between two outcomes if exactly half of the probability lies on each side. */
  private static double median(Lottery x) {
    int k = 0;
    BigInteger below = x.count(0);
    while (below.shiftLeft(1).compareTo(x.total()) < 0) {
      k++;
      below = below.add(x.count(k));
    }
    return below.shiftLeft(1).equals(x.total()) ? (x.value(k) + x.value(k + 1)) / 2 : x.value(k);
  }

  /** The worst of the likeliest outcomes. */
  private static double mode(Lottery x, Sense sense) {
    int mode = 0;
    for (int k = 1; k < x.size(); k++) {
      int order = x.count(k).compareTo(x.count(mode));
      mode = order > 0 || (order == 0 && sense == Sense.MINIMIZE) ? k : mode;
    }
    return x.value(mode);
  }

  private static double deviation(Lottery x, DoubleUnaryOperator counted) {
    double mean = mean(x);
    return Math.sqrt(
        IntStream.range(0, x.size())
            .mapToDouble(
                k -> Math.pow(counted.applyAsDouble(x.value(k) - mean), 2) * x.share(x.count(k)))
            .sum());
  }

  private static double chance(Lottery x, IntPredicate happens) {
    return x.share(
        IntStream.range(0, x.size())
            .filter(happens)
            .mapToObj(x::count)
            .reduce(BigInteger.ZERO, BigInteger::add));
  }
}
