package org.goalpost.model.domain;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.model.Spelling;

/**
 * One way in which all that is uncertain can turn out.
 *
 * @param index its position among the scenarios
 * @param probability above 0
 * @param outcomes what happens in it: {@code boom}, {@code D fails}; none if nothing is uncertain
 */
public record Scenario(int index, double probability, List<String> outcomes) {
  /** Copies the outcomes. */
  public Scenario {
    outcomes = List.copyOf(outcomes);
  }

  /** Its name in a table: {@code boom, D fails}. */
  public String name() {
    return outcomes.isEmpty() ? "normal" : String.join(", ", outcomes);
  }

  /** The name of its copy of a variable or constraint: {@code flow[A,E,boom,D fails]}. */
  public String nameOf(String name, List<String> members) {
    List<String> all = new ArrayList<>(members);
    all.addAll(outcomes);
    return Spelling.indexed(name, all);
  }
}
