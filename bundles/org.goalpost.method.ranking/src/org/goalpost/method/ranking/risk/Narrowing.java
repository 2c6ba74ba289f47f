package org.goalpost.method.ranking.risk;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Run;
import org.goalpost.method.ranking.table.Contest;

/** Steps 7 to 12 of Nowak's procedure: from the candidates to one new proposal. */
final class Narrowing {
  private static final long MOST_COMBINATIONS = 2_000_000;
  private static final int BIG = 1_000_000;

  private final Contest contest;
  private final Dominance dominance;
  private final Run run;
  private final List<String> account = new ArrayList<>();
  private List<Integer> left;

  Narrowing(Contest contest, Dominance dominance, Run run, List<Integer> candidates) {
    this.contest = contest;
    this.dominance = dominance;
    this.run = run;
    left = candidates;
  }

  /**
   * Finds the next proposal.
   *
   * @param giving all other criteria, the first to be given up first
   * @param big the worth of a gain that costs nothing
   */
  int next(int present, int improved, List<Integer> giving, Optional<Double> big) {
    List<String> names = contest.criterionNames();
    for (int given : giving) {
      if (left.size() > 1) {
        Map<Integer, Lottery> rates = rates(present, improved, given, big);
        keepUndominated("Trading " + names.get(given) + " for " + names.get(improved), rates);
      }
    }
    List<Integer> order = new ArrayList<>();
    giving.forEach(given -> order.add(0, given));
    order.add(0, improved);
    for (int criterion : order) {
      if (left.size() > 1) {
        keepUndominated(
            "Dominance on " + names.get(criterion), each(i -> dominance.gains(i, criterion)));
      }
    }
    if (left.size() > 1) {
      account.add("Nothing tells " + contest.names(left) + " apart, so the first is taken.");
    }
    return left.get(0);
  }

  /** A sentence for each comparison that ruled something out. */
  List<String> account() {
    return account;
  }

  private void keepUndominated(String test, Map<Integer, Lottery> lotteries) {
    List<Integer> kept = new ArrayList<>();
    lotteries.forEach(
        (row, own) -> {
          checkStop(run);
          if (lotteries.values().stream().allMatch(o -> o.over(own) == Lottery.Degree.NONE)) {
            kept.add(row);
          }
        });
    if (kept.size() < left.size()) {
      account.add(test + " leaves " + contest.names(kept) + ".");
    }
    left = kept;
  }

  private Map<Integer, Lottery> rates(int present, int improved, int given, Optional<Double> big) {
    Map<Integer, List<Lottery>> moves = new HashMap<>();
    BigFraction steepest = BigFraction.ZERO;
    for (int row : left) {
      Lottery gain = difference(row, present, improved);
      Lottery loss = difference(present, row, given);
      requireFew(gain, loss);
      moves.put(row, List.of(gain, loss));
      for (int k = 0; k < loss.size(); k++) {
        if (isPositive(loss.outcome(k))) {
          BigFraction rate = gain.outcome(gain.size() - 1).divide(loss.outcome(k));
          steepest = rate.compareTo(steepest) > 0 ? rate : steepest;
          break;
        }
      }
    }
    // A fixed number would fall below real rates in some units.
    BigFraction free =
        big.map(Lottery::meant)
            .orElse(isPositive(steepest) ? steepest.multiply(BIG) : BigFraction.ONE);
    Map<Integer, Lottery> rates = new TreeMap<>();
    moves.forEach((row, move) -> rates.put(row, rate(move.get(0), move.get(1), free)));
    return rates;
  }

  private Lottery difference(int row, int other, int criterion) {
    checkStop(run);
    requireFew(dominance.gains(row, criterion), dominance.gains(other, criterion));
    return dominance.gains(row, criterion).minus(dominance.gains(other, criterion));
  }

  /** Gain over loss; M for a gain without loss, 0 for no change, and -M for a step back. */
  private Lottery rate(Lottery gain, Lottery loss, BigFraction free) {
    SortedMap<BigFraction, BigInteger> chances = new TreeMap<>();
    for (int i = 0; i < gain.size(); i++) {
      checkStop(run);
      int sign = gain.outcome(i).getNumerator().signum();
      BigFraction extreme = free.multiply(sign);
      for (int k = 0; k < loss.size(); k++) {
        boolean traded = sign > 0 && isPositive(loss.outcome(k));
        chances.merge(
            traded ? gain.outcome(i).divide(loss.outcome(k)) : extreme,
            gain.count(i).multiply(loss.count(k)),
            BigInteger::add);
      }
    }
    return new Lottery(chances);
  }

  private Map<Integer, Lottery> each(IntFunction<Lottery> lottery) {
    Map<Integer, Lottery> lotteries = new TreeMap<>();
    left.forEach(row -> lotteries.put(row, lottery.apply(row)));
    return lotteries;
  }

  private static void requireFew(Lottery one, Lottery other) {
    if ((long) one.size() * other.size() > MOST_COMBINATIONS) {
      throw new InputException(
          "a trade-off has over 2,000,000 combinations of outcomes, too many to compare exactly",
          "Round the outcomes, so that fewer differ.");
    }
  }

  private static boolean isPositive(BigFraction value) {
    return value.getNumerator().signum() > 0;
  }

  static void checkStop(Run run) {
    if (run.isStopped()) {
      throw new InputException("this step was stopped before it ended", "Give it more time.");
    }
  }
}
