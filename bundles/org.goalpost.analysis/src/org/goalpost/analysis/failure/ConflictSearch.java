package org.goalpost.analysis.failure;

import java.util.BitSet;
import org.goalpost.core.method.Outcome;
import org.goalpost.core.method.Status;

/**
 * Shrinks a set of requirements that cannot all be kept, by the deletion filter (Chinneck and
 * Dravnieks, 1991) in batches. A member goes only when the rest is proved infeasible, so the set is
 * a conflict whenever time runs out.
 */
final class ConflictSearch {
  /** The share of the time for a question at first; those left open are asked again with more. */
  private static final double FIRST_SHARE = 0.02;

  private final Requirements requirements;
  private final Inquiry inquiry;
  private final double reserve;
  private final BitSet members;
  private final BitSet needed = new BitSet();

  /** Starts from members that are known to conflict, and leaves a share of the time unused. */
  ConflictSearch(Requirements requirements, BitSet conflict, Inquiry inquiry, double reserve) {
    this.requirements = requirements;
    this.members = (BitSet) conflict.clone();
    this.inquiry = inquiry;
    this.reserve = reserve;
  }

  BitSet members() {
    return members;
  }

  /** How many members are not proved to be needed; 0 for a minimal conflict. */
  int doubtful() {
    return members.cardinality() - needed.cardinality();
  }

  /** Tries to leave out this many members at once, then more after success and fewer otherwise. */
  void shrink(int firstBatch) {
    for (double share = FIRST_SHARE; share < 2 && doubtful() > 0; share *= 4) {
      sweep(Math.max(1, Math.min(firstBatch, doubtful() / 2)), share);
    }
  }

  /** Rules come before bounds, without which an integer search may never end. */
  private void sweep(int firstBatch, double share) {
    BitSet untried = (BitSet) members.clone();
    untried.andNot(needed);
    int size = firstBatch;
    while (!untried.isEmpty() && inquiry.shareLeft() > reserve) {
      BitSet batch = new BitSet();
      untried.stream().limit(size).forEach(batch::set);
      size = batch.cardinality();
      boolean dropped = drop(batch, Math.min(share, inquiry.shareLeft() - reserve));
      if (dropped || size == 1) {
        untried.andNot(batch);
      }
      untried.andNot(needed);
      size = dropped ? 2 * size : Math.max(1, size / 2);
    }
  }

  private boolean drop(BitSet batch, double share) {
    BitSet rest = (BitSet) members.clone();
    rest.andNot(batch);
    Outcome outcome = requirements.satisfy(rest, inquiry, share);
    if (outcome.status() == Status.INFEASIBLE) {
      members.andNot(batch);
      return true;
    }
    if (outcome.hasPoint()) {
      double[] point = outcome.point();
      int[] broken =
          batch.stream()
              .filter(m -> batch.cardinality() == 1 || requirements.get(m).violation(point) > 0)
              .limit(2)
              .toArray();
      if (broken.length == 1) {
        needed.or(new Rotation(requirements, members, point).from(broken[0]));
      }
    }
    return false;
  }
}
