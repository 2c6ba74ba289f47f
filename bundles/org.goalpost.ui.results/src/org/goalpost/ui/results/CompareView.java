package org.goalpost.ui.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.goalpost.report.sheet.Comparison;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;

/** The first two picked solutions, side by side. */
@SuppressWarnings("NullAway.Init")
public final class CompareView extends ResultView {
  private SheetTable table;

  @Override
  void createContent(Composite parent) {
    table = new SheetTable(parent);
    filling(table.control());
  }

  @Override
  String invitation() {
    return "To see two solutions side by side, click one in the table or a chart, "
        + "and Ctrl-click the other.";
  }

  @Override
  Optional<String> refresh(ShownResult shown) {
    List<Integer> picked = ResultSelection.get().picked();
    if (picked.size() < 2) {
      return Optional.of(invitation());
    }
    if (!exploration.dragging()) {
      table.show(Comparison.of(shown.result(), picked.get(0), picked.get(1)));
    }
    return Optional.empty();
  }
}
