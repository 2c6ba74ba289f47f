package org.goalpost.core.interactive;

import java.util.List;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Option;
import org.goalpost.core.method.Run;

/**
 * A method that asks the decision maker questions. Contribute one to {@code
 * org.goalpost.core.methods} as a {@code dialogue}; Goalpost adds the terminal, the view, the
 * history and the saved file. One instance serves all explorations, so it keeps no state.
 */
public interface Dialogue {
  /** Its options, which hold for a whole exploration. */
  List<Option<?>> options();

  /**
   * Finds the first proposal.
   *
   * @throws InputException if the problem or an option's value does not suit it
   */
  Stage start(Run run);
}
