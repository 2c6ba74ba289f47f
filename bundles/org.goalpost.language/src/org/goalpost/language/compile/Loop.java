package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.goalpost.language.compile.Term.Members;
import org.goalpost.language.compile.Term.Test;
import org.goalpost.language.source.Limit;
import org.goalpost.model.core.Index;
import org.goalpost.model.core.Indexed;
import org.goalpost.model.domain.Scenario;

/** Runs through every combination of members of some indices that passes their filter. */
final class Loop {
  private final Indexed source;
  private final Budget budget;
  private final int firstSlot;
  private final List<Members> sets = new ArrayList<>();
  private final Test filter;
  private final Scope inner;
  private final double unfiltered;

  Loop(Indexed source, Scope outer, Binder binder) {
    this.source = source;
    budget = binder.budget;
    firstSlot = outer.iterators().size();
    Scope scope = outer;
    for (Index index : source.getIndices()) {
      if (scope.iterators().size() == Limit.ITERATORS.most()) {
        throw Fault.past(Limit.ITERATORS, index);
      }
      if (scope.find(index.getName()).isPresent()) {
        binder.faults.report(
            new Fault(
                index,
                "the index '" + index.getName() + "' is already in use here",
                "Give this one another name."));
      }
      Members set = binder.members(index.getSet(), scope);
      sets.add(set);
      scope = scope.with(index.getName(), set.fixed(), index);
      binder.symbols.declareIterator(index, source);
    }
    if (scope.repeats() > Limit.STEPS.most()) {
      throw Fault.past(Limit.STEPS, source);
    }
    unfiltered = scope.repeats();
    filter = source.getFilter() == null ? Test.ALWAYS : binder.test(source.getFilter(), scope);
    inner = source.getFilter() == null ? scope : scope.filtered();
  }

  Scope scope() {
    return inner;
  }

  List<Members> sets() {
    return sets;
  }

  /** Whether it runs through all combinations of fixed sets. */
  boolean isFull() {
    return source.getFilter() == null && sets.stream().allMatch(set -> set.fixed() != null);
  }

  /**
   * How many combinations there are at least. A filter that may let too many rows through is tried
   * on them all, which takes far less time and memory than making the rows.
   */
  double leastCount() {
    if (isFull()) {
      return inner.repeats();
    }
    int[] passed = {0};
    if (unfiltered > Limit.ROWS.most()
        && unfiltered <= Limit.STEPS.most() / 10.0
        && (needs(0) & Term.SCENARIO) == 0) {
      run(new Frame(), () -> passed[0]++);
    }
    return passed[0];
  }

  /** What the loop as a whole depends on, given what its body does. */
  long needs(long body) {
    long own = ((1L << sets.size()) - 1) << firstSlot;
    return (body | filter.needs() | Term.needs(sets)) & ~own;
  }

  void run(Frame frame, Runnable body) {
    run(0, frame, body);
  }

  /** Runs in each scenario, and names each pass: {@code cover[3,boom]}. */
  void runIn(List<Scenario> scenarios, String name, BiConsumer<Frame, String> body) {
    Frame frame = new Frame();
    for (Scenario scenario : scenarios) {
      frame.scenario = scenario.index();
      run(frame, () -> body.accept(frame, scenario.nameOf(name, frame.labels(sets.size()))));
    }
  }

  private void run(int level, Frame frame, Runnable body) {
    if (level == sets.size()) {
      budget.step(source);
      if (filter.at(frame)) {
        body.run();
      }
      return;
    }
    MemberSet set = sets.get(level).at(frame);
    int slot = firstSlot + level;
    frame.sets[slot] = set;
    for (int position = 0; position < set.size(); position++) {
      frame.positions[slot] = position;
      try {
        run(level + 1, frame, body);
      } catch (Fault fault) {
        String iterator = source.getIndices().get(level).getName();
        throw iterator == null ? fault : fault.where(iterator, set.get(position));
      }
    }
  }
}
