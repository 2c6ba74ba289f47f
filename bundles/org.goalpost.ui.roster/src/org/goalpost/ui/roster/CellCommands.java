package org.goalpost.ui.roster;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.goalpost.roster.Duties;
import org.goalpost.ui.Widgets;

/** The keys and the menu of the cell under the cursor. */
final class CellCommands {
  private final GridCanvas canvas;
  private final RosterActions actions;
  private final Menu menu;

  CellCommands(GridCanvas canvas, RosterActions actions) {
    this.canvas = canvas;
    this.actions = actions;
    menu = new Menu(canvas);
  }

  void install(Supplier<Optional<Review>> shown) {
    canvas.setMenu(menu);
    menu.addListener(
        SWT.Show,
        event -> {
          for (MenuItem item : menu.getItems()) {
            item.dispose();
          }
          shown.get().ifPresent(review -> canvas.cursor().ifPresent(cell -> fill(review, cell)));
        });
    canvas.addListener(SWT.MouseDoubleClick, event -> menu.setVisible(true));
    canvas.addListener(
        SWT.KeyDown,
        key ->
            shown
                .get()
                .ifPresent(review -> canvas.cursor().ifPresent(cell -> press(key, review, cell))));
  }

  private void fill(Review review, Cell cell) {
    Duties duties = review.ward().duties();
    for (int k = 0; k <= duties.free(); k++) {
      int duty = k;
      item(
          duty == duties.free() ? "Free\tDelete" : duties.name(duty),
          () -> actions.set(cell, duty));
    }
    new MenuItem(menu, SWT.SEPARATOR);
    item(review.isPinned(cell) ? "Unpin\tSpace" : "Pin\tSpace", () -> actions.togglePin(cell));
    if (review.isRequestedLeave(cell)) {
      item("Withdraw Leave", () -> actions.withdrawLeave(cell));
    } else {
      item("Request Leave", () -> actions.set(cell, duties.leave()));
    }
  }

  /** A letter chooses the next shift that starts with it. */
  private void press(Event key, Review review, Cell cell) {
    Duties duties = review.ward().duties();
    if ((key.stateMask & (SWT.MOD1 | SWT.MOD3)) != 0) {
      return;
    }
    if (key.character == ' ') {
      actions.togglePin(cell);
    } else if (key.character == SWT.BS) {
      actions.set(cell, duties.free());
    } else if (Character.isLetterOrDigit(key.character)) {
      String letter = String.valueOf(key.character).toLowerCase(Locale.ROOT);
      int now = review.grid().at(cell.person(), cell.day());
      var fitting =
          duties.shifts(shift -> shift.name().toLowerCase(Locale.ROOT).startsWith(letter));
      if (!fitting.isEmpty()) {
        actions.set(
            cell,
            fitting.nextSetBit(now + 1) < 0 ? fitting.nextSetBit(0) : fitting.nextSetBit(now + 1));
      }
    }
  }

  private void item(String text, Runnable action) {
    Widgets.item(menu, SWT.PUSH, Widgets.literal(text), action);
  }
}
