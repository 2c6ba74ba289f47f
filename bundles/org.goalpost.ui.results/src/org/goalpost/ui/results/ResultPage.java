package org.goalpost.ui.results;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.goalpost.core.result.Result;
import org.goalpost.ui.ResultSelection;

/**
 * A tab of the Details view that the user works in, such as a roster whose cells can be edited.
 * Contribute one to {@code org.goalpost.ui.results.pages}.
 */
public interface ResultPage {
  /** Whether it has something to show for a result. */
  boolean suits(Result result);

  /**
   * Makes the page, which then follows {@link ResultSelection} by itself. It is disposed of soon
   * after a result is shown that it does not suit.
   */
  Control create(Composite parent);
}
