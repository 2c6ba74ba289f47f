package org.goalpost.core.neighbourhood;

import org.goalpost.core.schedule.Choices;

/**
 * A problem's reporter implements this if the decisions form a table, such as people by days or
 * machines by periods. A hard search then improves its solution a part of that table at a time.
 */
public interface Partitioned {
  /** Where the problem's first variables lie. Any others follow from those. */
  Partition partition();

  /** What each cell of the table can hold. */
  Choices choices();
}
