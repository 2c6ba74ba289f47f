package org.goalpost.roster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What a day can hold, by number: first the shifts, then a free day, rest and leave. */
public record Duties(List<Shift> shifts) {
  public int free() {
    return shifts.size();
  }

  public int rest() {
    return shifts.size() + 1;
  }

  public int leave() {
    return shifts.size() + 2;
  }

  public int count() {
    return shifts.size() + 3;
  }

  public boolean isShift(int duty) {
    return duty < shifts.size();
  }

  public List<String> names() {
    List<String> names = new ArrayList<>(shifts.stream().map(Shift::name).toList());
    names.addAll(List.of("free", "rest", "leave"));
    return names;
  }

  public String name(int duty) {
    return isShift(duty) ? shifts.get(duty).name() : names().get(duty);
  }

  /** Some duties in a sentence. */
  public String name(BitSet some) {
    if (some.cardinality() > 1 && some.equals(work())) {
      return "shifts";
    }
    return some.equals(others(work()))
        ? "off"
        : some.stream().mapToObj(this::name).collect(Collectors.joining(" or "));
  }

  /** As a table shows it: a free day is empty. */
  public String cell(int duty) {
    return duty == free() ? "" : name(duty);
  }

  public BitSet work() {
    return shifts(shift -> true);
  }

  public BitSet shifts(Predicate<Shift> test) {
    BitSet some = new BitSet();
    for (int s = 0; s < shifts.size(); s++) {
      some.set(s, test.test(shifts.get(s)));
    }
    return some;
  }

  public BitSet others(BitSet some) {
    BitSet others = (BitSet) some.clone();
    others.flip(0, count());
    return others;
  }

  public int longestRest() {
    return shifts.stream().mapToInt(Shift::restDays).max().orElse(0);
  }

  /** The set of one duty, person or day. */
  public static BitSet only(int member) {
    BitSet one = new BitSet();
    one.set(member);
    return one;
  }
}
