package org.goalpost.core.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Column generation for some blocks in a window, then diving (Sadykov and others, 2019): the blocks
 * are fixed in turn to their heaviest path, and the others mix again around them.
 */
final class Dive {
  private static final int PASSES = 5;
  private static final double LEARNING = 0.3;

  private record Member(Pricer pricer, List<Mixture.Path> paths) {
    Mixture.Path heaviest() {
      return paths.stream().max(Comparator.comparingDouble(path -> path.weight)).orElseThrow();
    }
  }

  private final Schedule schedule;
  private final SplittableRandom random;
  private final Work work;
  private final Mixture mixture;
  private final double[] multipliers;
  private final List<Member> free = new ArrayList<>();

  /** The present paths of these pricers' blocks must keep their own tallies. */
  Dive(
      Schedule schedule,
      List<Pricer> pricers,
      double[] multipliers,
      SplittableRandom random,
      Work work) {
    this.schedule = schedule;
    this.random = random;
    this.work = work;
    this.multipliers = multipliers;
    mixture = new Mixture(schedule, priced(schedule.table.tallies, pricers), multipliers, work);
    for (Pricer pricer : pricers) {
      Member member = new Member(pricer, new ArrayList<>());
      Window window = pricer.passage.window;
      int[] present = schedule.choice[pricer.passage.block];
      int[] choices = Arrays.copyOfRange(present, window.from(), window.to());
      mixture.add(member.paths(), pricer.passage, choices).weight = 1;
      free.add(member);
    }
  }

  private static int[] priced(Tallies tallies, List<Pricer> pricers) {
    BitSet priced = new BitSet();
    for (Pricer pricer : pricers) {
      int[] first = pricer.passage.first;
      for (int e = tallies.start[first[0]]; e < tallies.start[first[first.length - 1]]; e++) {
        if (tallies.owner[tallies.tally[e]] == Cells.NONE) {
          priced.set(tallies.tally[e]);
        }
      }
    }
    return priced.stream().toArray();
  }

  /** Generates paths for some rounds, while the stiffness goes from one share to another. */
  void relax(int rounds, double firstShare, double lastShare) {
    for (int round = 0; round < rounds && !work.isSpent(); round++) {
      mixture.stiffen(firstShare * Math.pow(lastShare / firstShare, (round + 1.0) / rounds));
      round();
    }
    mixture.copyMultipliers(multipliers);
  }

  /**
   * The Lagrangian bound at the present prices. It holds for the whole program only if all blocks
   * and steps are free, and is infinite where a pricer has left out paths.
   */
  double bound() {
    Tallies tallies = schedule.table.tallies;
    double sum = tallies.constant + mixture.conjugate();
    for (Member member : free) {
      double best = Double.NEGATIVE_INFINITY;
      for (int attempt = 0; attempt < 8 && !work.isSpent(); attempt++) {
        var path = member.pricer().cheapest(mixture.prices);
        best = Math.max(best, member.pricer().bound());
        double price =
            path.map(p -> mixture.price(mixture.add(member.paths(), member.pricer().passage, p)))
                .orElse(Double.POSITIVE_INFINITY);
        if (price - best < 1e-3 * tallies.smallestEffect || Double.isInfinite(best)) {
          break;
        }
      }
      sum += best;
    }
    return sum;
  }

  /** Fixes all blocks in about so many stages with some rounds between, and sets the schedule. */
  void descend(int stages, int rounds) {

    double share = Math.max(1, (double) free.size() / stages);
    while (!free.isEmpty()) {
      free.sort(Comparator.comparingDouble(member -> member.heaviest().weight));
      int count = (int) Math.max(1, Math.min(share, free.size() / 4.0));
      for (int fixed = 0; !free.isEmpty(); fixed++) {
        Member member = free.get(free.size() - 1);
        Mixture.Path path = member.heaviest();
        if (fixed >= count && path.weight < 0.99) {
          break;
        }
        mixture.settle(member.paths(), path);
        Passage passage = member.pricer().passage;
        schedule.set(passage.block, passage.window.from(), path.choices);
        free.remove(free.size() - 1);
      }
      for (int round = 0; round < rounds && !work.isSpent(); round++) {
        round();
      }
    }
  }

  private void round() {
    shuffle();
    for (Member member : free) {
      if (work.isSpent()) {
        return;
      }
      member
          .pricer()
          .cheapest(mixture.prices)
          .ifPresent(choices -> mixture.add(member.paths(), member.pricer().passage, choices));
      mixture.balance(member.paths());
    }
    for (int pass = 0; pass < PASSES; pass++) {
      shuffle();
      free.forEach(member -> mixture.balance(member.paths()));
      mixture.learn(LEARNING);
    }
  }

  private void shuffle() {
    for (int i = free.size() - 1; i > 0; i--) {
      Collections.swap(free, i, random.nextInt(i + 1));
    }
  }
}
