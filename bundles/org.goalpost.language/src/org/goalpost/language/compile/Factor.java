package org.goalpost.language.compile;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;

/** Something uncertain that has a list of outcomes. */
final class Factor {
  final EObject part;
  final MemberSet outcomes;
  final double[] probabilities;

  /** Whether only its second outcome is named in a scenario. */
  final boolean failure;

  /** The positions of the outcomes that can happen. */
  final int[] possible;

  Factor(EObject part, MemberSet outcomes, double[] probabilities, boolean failure) {
    this.part = part;
    this.outcomes = outcomes;
    this.probabilities = probabilities;
    this.failure = failure;
    possible = IntStream.range(0, probabilities.length).filter(i -> probabilities[i] > 0).toArray();
  }

  int likeliest() {
    int best = 0;
    for (int position : possible) {
      best = probabilities[position] > probabilities[best] ? position : best;
    }
    return best;
  }

  /** Where two factors both have a 'high', or numbers for outcomes, each says whose it is. */
  List<String> names(List<Factor> all) {
    boolean unclear =
        !failure
            && all.stream()
                .filter(other -> other != this && !other.failure)
                .anyMatch(other -> outcomes.stream().anyMatch(other.outcomes::contains));
    return outcomes.labels().stream()
        .map(label -> unclear ? outcomes.name() + " " + label : label)
        .toList();
  }
}
