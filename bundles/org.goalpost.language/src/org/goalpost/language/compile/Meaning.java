package org.goalpost.language.compile;

import java.util.LinkedHashMap;
import java.util.Map;
import org.goalpost.model.Spelling;
import org.goalpost.model.domain.Quantity;

/** What a name stands for, once its declaration has been compiled. */
sealed interface Meaning {
  /** A set. */
  record Listed(MemberSet set) implements Meaning {}

  /** A scenario factor: as a set its outcomes, as a member the outcome at hand. */
  record Factor(MemberSet outcomes) implements Meaning {}

  /**
   * A param, or a let without variables.
   *
   * @param values by scenario and entry; one row if it is the same in all scenarios
   */
  record Numbers(Shape shape, double[][] values) implements Meaning {
    boolean isUncertain() {
      return values.length > 1;
    }

    double at(int entry, int scenario) {
      return values[isUncertain() ? scenario : 0][entry];
    }

    /** The values by their indices; none if they differ by scenario. */
    Map<String, Double> byIndices() {
      Map<String, Double> all = new LinkedHashMap<>();
      for (int entry = 0; entry < shape.size() && !isUncertain(); entry++) {
        all.put(Spelling.indexed("", shape.labels(entry)), values[0][entry]);
      }
      return all;
    }
  }

  /** Variables with consecutive indices, scenario after scenario. */
  record Decisions(Shape shape, int first, boolean perScenario) implements Meaning {
    int variable(int entry, int scenario) {
      return first + (perScenario ? scenario * shape.size() : 0) + entry;
    }
  }

  /** A let, an objective, or a quantity of the domain. */
  record Derived(Quantity quantity) implements Meaning {}
}
