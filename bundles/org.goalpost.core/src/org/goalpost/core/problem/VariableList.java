package org.goalpost.core.problem;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Variables, among which one long run repeats a block for each scenario. The run holds the block
 * once, and names a variable only when it is asked for.
 */
final class VariableList extends AbstractList<Variable> implements RandomAccess {
  /** Up to this many variables, names that are ready are worth their memory. */
  private static final int MOST_SPELT_OUT = 50_000;

  private record Run(int start, int size, List<Variable> block, IntFunction<String> names) {
    static final Run NONE = new Run(0, 0, List.of(), index -> "");
  }

  private final List<Variable> others;
  private final Map<Integer, Variable> replaced;
  private final boolean named;
  private Run run;

  VariableList() {
    this(new ArrayList<>(), new HashMap<>(), Run.NONE, true);
  }

  private VariableList(
      List<Variable> others, Map<Integer, Variable> replaced, Run run, boolean named) {
    this.others = others;
    this.replaced = replaced;
    this.run = run;
    this.named = named;
  }

  VariableList copy() {
    return new VariableList(new ArrayList<>(others), new HashMap<>(replaced), run, named);
  }

  /** A view in which the run's variables keep the names that they have in the block. */
  List<Variable> unnamed() {
    return new VariableList(others, replaced, run, false);
  }

  void append(Variable variable) {
    others.add(variable);
  }

  /** The names are asked for by the position in the run. */
  void repeat(List<Variable> block, int times, IntFunction<String> names) {
    var added = new Run(size(), Math.multiplyExact(block.size(), times), List.copyOf(block), names);
    if (run.size() == 0 && added.size() > MOST_SPELT_OUT) {
      run = added;
    } else {
      IntStream.range(0, added.size()).forEach(at -> others.add(spelt(added, at)));
    }
  }

  void replace(int index, Variable variable) {
    int at = index - run.start();
    if (at >= 0 && at < run.size()) {
      replaced.put(index, variable);
    } else {
      others.set(at < 0 ? index : index - run.size(), variable);
    }
  }

  @Override
  public Variable get(int index) {
    int at = index - run.start();
    if (at < 0 || at >= run.size()) {
      return others.get(at < 0 ? index : index - run.size());
    }
    Variable other = replaced.isEmpty() ? null : replaced.get(index);
    if (other != null) {
      return other;
    }
    return named ? spelt(run, at) : run.block().get(at % run.block().size());
  }

  @Override
  public int size() {
    return others.size() + run.size();
  }

  private static Variable spelt(Run run, int at) {
    Variable like = run.block().get(at % run.block().size());
    return new Variable(
        run.names().apply(at), like.integer(), like.lower(), like.upper(), like.location());
  }
}
