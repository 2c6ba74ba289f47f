package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.language.source.Limit;

/** Where an evaluation is: the member of each open index, by its slot, and the scenario. */
final class Frame {
  final MemberSet[] sets = new MemberSet[Limit.ITERATORS.most()];
  final int[] positions = new int[Limit.ITERATORS.most()];
  int scenario;

  Member member(int slot) {
    return sets[slot].get(positions[slot]);
  }

  /** The members of the first slots, for the name of a variable, constraint or goal. */
  List<String> labels(int slots) {
    List<String> labels = new ArrayList<>(slots);
    for (int slot = 0; slot < slots; slot++) {
      labels.add(member(slot).label());
    }
    return labels;
  }
}
