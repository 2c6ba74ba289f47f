package org.goalpost.method.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.goalpost.core.method.Run;
import org.goalpost.method.evolution.encoding.Criteria;
import org.goalpost.method.evolution.encoding.Encoding;
import org.goalpost.method.evolution.encoding.Individual;
import org.goalpost.method.evolution.fitness.Crew;

/** What every evolutionary method works with during one run. Only one thread draws from it. */
record Search(
    Run run, Criteria criteria, Encoding encoding, int size, SplittableRandom random, Crew crew) {
  /** A first population. */
  List<Individual> randomMembers() {
    double[][] genes = new double[size][];
    Arrays.setAll(genes, i -> encoding.genome().random(random));
    return individuals(genes);
  }

  /** Decodes on all threads. */
  List<Individual> individuals(double[][] genes) {
    Individual[] members = new Individual[genes.length];
    crew.each(members.length, i -> members[i] = encoding.individual(genes[i]));
    return Arrays.asList(members);
  }

  /** As many children as members. Each couple has its own generator, so threads change nothing. */
  List<Individual> offspring(Supplier<Individual> parents) {
    int couples = (size + 1) / 2;
    List<Individual> chosen = Stream.generate(parents).limit(2L * couples).toList();
    long[] seeds = random.longs(couples).toArray();
    Individual[] children = new Individual[size];
    crew.each(
        couples,
        couple -> {
          int first = 2 * couple;
          double[][] genes =
              encoding
                  .genome()
                  .children(
                      chosen.get(first).genes(),
                      chosen.get(first + 1).genes(),
                      new SplittableRandom(seeds[couple]));
          for (int i = first; i < Math.min(first + 2, size); i++) {
            children[i] = encoding.individual(genes[i - first]);
          }
        });
    return Arrays.asList(children);
  }
}
