package org.goalpost.language.compile;

import java.util.Collection;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.problem.Expression;
import org.jspecify.annotations.Nullable;

/** A formula whose names have been looked up, ready to be evaluated any number of times. */
sealed interface Term {
  /** The bit of {@link #needs} that stands for the scenario. */
  long SCENARIO = 1L << 63;

  /** Stands in for a formula whose fault has been reported. */
  Data BROKEN = new Data(0, frame -> fail());

  /** What its value depends on: one bit for each slot of the {@link Frame}, and the scenario. */
  long needs();

  default boolean isUncertain() {
    return (needs() & SCENARIO) != 0;
  }

  static long needs(Collection<? extends Term> terms) {
    long needs = 0;
    for (Term term : terms) {
      needs |= term.needs();
    }
    return needs;
  }

  static <T> T fail() {
    throw Fault.REPORTED;
  }

  /** A number that is known before solving. */
  record Data(long needs, ToDoubleFunction<Frame> body) implements Term {
    static Data of(double value) {
      return new Data(0, frame -> value);
    }

    double at(Frame frame) {
      return body.applyAsDouble(frame);
    }
  }

  /** A number that may depend on variables. */
  record Amount(long needs, Adder body) implements Term {
    static Amount of(long needs, Function<Frame, Expression> value) {
      return new Amount(needs, (sum, factor, frame) -> sum.add(value.apply(frame), factor));
    }

    void addTo(Total sum, double factor, Frame frame) {
      body.addTo(sum, factor, frame);
    }

    Expression at(Frame frame) {
      Total sum = new Total();
      addTo(sum, 1, frame);
      return sum.build();
    }
  }

  /** Adds a multiple of an amount to a sum, so that a long sum makes no objects on its way. */
  @FunctionalInterface
  interface Adder {
    void addTo(Total sum, double factor, Frame frame);
  }

  /**
   * One member.
   *
   * @param home a set that is known to hold it
   * @param slot that of an iterator; otherwise negative
   */
  record Key(long needs, @Nullable MemberSet home, int slot, Function<Frame, Member> body)
      implements Term {
    static Key of(Member member) {
      return new Key(0, null, -1, frame -> member);
    }

    static Key ofSlot(int slot, @Nullable MemberSet home) {
      return new Key(1L << slot, home, slot, frame -> frame.member(slot));
    }

    Member at(Frame frame) {
      return body.apply(frame);
    }

    /** Its position in a set; the part is blamed if the set does not hold it. */
    int positionIn(MemberSet set, Frame frame, EObject part) {
      if (slot >= 0 && frame.sets[slot] == set) {
        return frame.positions[slot];
      }
      Member member = at(frame);
      int position = set.positionOf(member);
      if (position < 0) {
        throw Fault.notIn(part, member, set);
      }
      return position;
    }
  }

  /** True or false. */
  record Test(long needs, Predicate<Frame> body) implements Term {
    static final Test ALWAYS = new Test(0, frame -> true);

    boolean at(Frame frame) {
      return body.test(frame);
    }
  }

  /**
   * A set.
   *
   * @param fixed the set, if it is the same wherever it is evaluated
   */
  record Members(long needs, @Nullable MemberSet fixed, Function<Frame, MemberSet> body)
      implements Term {
    static Members of(MemberSet set) {
      return new Members(0, set, frame -> set);
    }

    /** Evaluates it at once, if it depends on nothing. */
    static Members of(long needs, Function<Frame, MemberSet> body) {
      return needs == 0 ? of(body.apply(new Frame())) : new Members(needs, null, body);
    }

    MemberSet at(Frame frame) {
      return body.apply(frame);
    }
  }
}
