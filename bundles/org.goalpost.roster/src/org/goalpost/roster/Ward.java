package org.goalpost.roster;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * All that a roster model says.
 *
 * @param plan the roster that the model holds, if any
 */
public record Ward(
    String name,
    Period period,
    Duties duties,
    List<Person> people,
    List<Rule> rules,
    Optional<Grid> plan) {
  /**
   * Someone to roster.
   *
   * @param previous the duties of the days before the period, the last one last
   * @param pinned the days that a pin fixes
   * @param leave the days of requested leave
   */
  public record Person(String name, List<Integer> previous, BitSet pinned, BitSet leave) {
    /** The earliest day that is known: 0, or a negative one. */
    public int earliest() {
      return -previous.size();
    }

    public int before(int day) {
      return previous.get(previous.size() + day);
    }
  }

  public Ward withPlan(Grid grid) {
    return new Ward(name, period, duties, people, rules, Optional.of(grid));
  }

  /**
   * Whether someone may rest on a day without a shift that explains it. That is so if the shift
   * would fall on an unknown day, and a cover asks for people at rest.
   */
  public boolean mayRestUnexplained(int person, int day) {
    return day - duties.longestRest() < people.get(person).earliest()
        && rules.stream()
            .anyMatch(
                rule ->
                    rule.measure() instanceof Rule.Cover cover
                        && cover.days().get(day)
                        && cover.duties().equals(Duties.only(duties.rest())));
  }
}
