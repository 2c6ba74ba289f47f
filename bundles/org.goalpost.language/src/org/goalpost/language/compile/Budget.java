package org.goalpost.language.compile;

import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.problem.Combination;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.language.source.Limit;

/** Counts what a compilation has used of each {@link Limit}, and notices an interruption. */
final class Budget {
  private final double[] used = new double[Limit.values().length];
  private int steps;

  /** Refuses work that would pass a limit, before it is begun. */
  void check(Limit limit, double amount, EObject part) {
    if (used[limit.ordinal()] + amount > limit.most()) {
      throw Fault.past(limit, part);
    }
  }

  void spend(Limit limit, double amount, EObject part) {
    check(limit, amount, part);
    used[limit.ordinal()] += amount;
  }

  void step(EObject part) {
    if ((++steps & 0xFFF) == 0) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      spend(Limit.STEPS, 0x1000, part);
      requireMemory();
    }
  }

  /** On a heap that is all but full, Java would collect garbage for minutes before it gave up. */
  private static void requireMemory() {
    if (shareOfHeapInUse() > 0.94) {
      System.gc();
      if (shareOfHeapInUse() > 0.9) {
        throw new OutOfMemoryError("the heap is all but full");
      }
    }
  }

  private static double shareOfHeapInUse() {
    Runtime java = Runtime.getRuntime();
    return (double) (java.totalMemory() - java.freeMemory()) / java.maxMemory();
  }

  /** Counts the coefficients of an expression that is kept. */
  void keep(Expression expression, EObject part) {
    int terms = 1;
    if (expression instanceof Linear linear) {
      terms = linear.size();
    } else if (expression instanceof Combination sum) {
      terms = sum.linear().size() + sum.terms().size();
    }
    spend(Limit.TERMS, terms, part);
  }
}
