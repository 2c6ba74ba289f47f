package org.goalpost.method.goal;

import java.util.Comparator;
import java.util.List;
import org.goalpost.core.method.Run;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.text.Numbers;
import org.goalpost.core.text.Words;

/** How large quantities are, so that unlike ones can be added or compared. */
final class Sizes {
  /** Past this ratio, the smaller of two quantities hardly counts in their sum. */
  private static final double VERY_DIFFERENT = 50;

  private static final int NAMES_SHOWN = 5;

  /** A quantity in a sum: its size as written, and the weight that the user gave it. */
  record Term(String name, double size, double weight) {
    double weighted() {
      return size * weight;
    }
  }

  private Sizes() {}

  /** The Euclidean norm of a row's coefficients. */
  static double norm(Linear row) {
    double norm = 0;
    for (int term = 0; term < row.size(); term++) {
      norm = Math.hypot(norm, row.coefficient(term));
    }
    return norm;
  }

  /** A positive size in the quantity's own units: a row's norm, or else a typical value. */
  static double unit(Expression quantity, double typical) {
    double size = quantity instanceof Linear row ? norm(row) : Math.abs(typical);
    return size > 0 ? size : 1;
  }

  /** Warns if one term drowns another, unless the weights cause that or make up for it. */
  static void warnIfUnlike(Run run, List<Term> all) {
    List<Term> terms = all.stream().filter(term -> term.weighted() > 0).toList();
    if (terms.size() < 2) {
      return;
    }
    Term large = terms.stream().max(Comparator.comparingDouble(Term::weighted)).orElseThrow();
    Term small = terms.stream().min(Comparator.comparingDouble(Term::weighted)).orElseThrow();
    if (large.weighted() >= VERY_DIFFERENT * small.weighted()
        && large.size() >= VERY_DIFFERENT * small.size()) {
      run.warn(
          ("%s is about %s times the size of %s, so %3$s hardly counts beside it. Unless they share"
                  + " a unit, set normalize to target, range or norm.")
              .formatted(
                  large.name(),
                  Numbers.exact(Numbers.significant(large.size() / small.size(), 2)),
                  small.name()));
    }
  }

  /** Warns that a scale of 0 was replaced by 1, if there is any such. */
  static void warnOfZero(Run run, String scale, List<String> names) {
    if (!names.isEmpty()) {
      run.warn("The " + scale + " of " + listed(names) + " is 0, so 1 is used as the scale.");
    }
  }

  /** The first few of some names, for a message. */
  static String listed(List<String> names) {
    return Words.first(names, NAMES_SHOWN);
  }

  /** A number for a message. */
  static String text(double value) {
    return Numbers.exact(Numbers.significant(value, 9));
  }
}
