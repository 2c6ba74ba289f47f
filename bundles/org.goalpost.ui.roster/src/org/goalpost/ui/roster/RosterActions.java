package org.goalpost.ui.roster;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.handlers.IHandlerService;
import org.goalpost.core.InputException;
import org.goalpost.language.ide.Snapshot;
import org.goalpost.report.roster.RosterSheet;
import org.goalpost.roster.Grid;
import org.goalpost.roster.RosterModel;
import org.goalpost.roster.Ward;
import org.goalpost.ui.Log;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.editor.EditedModel;

/** What the page can do to a model. Each action is one change of its text, and so one undo. */
final class RosterActions {
  private static final String RUN = "org.goalpost.ui.launch.run";

  private final EditedModel model;
  private final Consumer<Review> show;
  private String solved = "";

  /** The listener hears of an edited roster at once, before the model has been checked again. */
  RosterActions(EditedModel model, Consumer<Review> show) {
    this.model = model;
    this.show = show;
  }

  static Optional<RosterModel> compiled(Snapshot snapshot) {
    return snapshot.analysis().problem().flatMap(RosterModel::of);
  }

  /** The plan; without one, the chosen solution; and without that, an empty roster. */
  Grid roster(Ward ward) {
    return ward.plan().or(() -> solution(ward)).orElseGet(() -> Grid.blank(ward));
  }

  /** The solution that is chosen in the result views, if it is a roster of this ward. */
  Optional<Grid> solution(Ward ward) {
    ResultSelection results = ResultSelection.get();
    List<String> names = ward.duties().names();
    return results
        .solution()
        .filter(unused -> results.shown().map(shown -> shown.model()).equals(model.file()))
        .flatMap(solution -> RosterSheet.of(ward.name(), solution.tables()))
        .filter(sheet -> fits(sheet, ward))
        .map(
            sheet ->
                Grid.of(
                    ward,
                    (p, d) ->
                        names.indexOf(sheet.cell(p, d).isEmpty() ? "free" : sheet.cell(p, d))));
  }

  /** Changes a cell. Its pin moves along, and leave becomes a request. */
  void set(Cell cell, int duty) {
    edit(
        (edit, ward) -> {
          Grid before = roster(ward);
          Grid after =
              Grid.of(ward, (p, d) -> new Cell(p, d).equals(cell) ? duty : before.at(p, d));
          Ward.Person person = ward.people().get(cell.person());
          edit.plan(after);
          if (person.pinned().get(cell.day())) {
            edit.unpin(cell);
            edit.pin(cell, after.at(cell.person(), cell.day()));
          } else if (duty == ward.duties().leave() && !person.leave().get(cell.day())) {
            edit.requestLeave(cell);
          }
          return after;
        });
  }

  void togglePin(Cell cell) {
    edit(
        (edit, ward) -> {
          Grid grid = roster(ward);
          if (ward.people().get(cell.person()).pinned().get(cell.day())) {
            edit.unpin(cell);
          } else {
            edit.pin(cell, grid.at(cell.person(), cell.day()));
          }
          return grid;
        });
  }

  void withdrawLeave(Cell cell) {
    edit(
        (edit, ward) -> {
          Grid before = roster(ward);
          Grid after =
              Grid.of(
                  ward,
                  (p, d) -> new Cell(p, d).equals(cell) ? ward.duties().free() : before.at(p, d));
          edit.withdrawLeave(cell);
          if (ward.plan().isPresent()) {
            edit.plan(after);
          }
          return after;
        });
  }

  void takeSolution() {
    edit(
        (edit, ward) -> {
          Grid grid = solution(ward).orElseGet(() -> roster(ward));
          edit.plan(grid);
          return grid;
        });
  }

  /**
   * Saves and runs the model, staying close to the roster if there is one. Returns whether it runs.
   */
  boolean solve() {
    boolean ready =
        edit(
            (edit, ward) -> {
              Grid grid = roster(ward);
              if (isDrafted(ward, grid)) {
                edit.plan(grid);
                edit.keepCloseToPlan();
              }
              return grid;
            });
    var page = model.site().getPage();
    if (!ready || !page.saveEditor(page.getActiveEditor(), false)) {
      return false;
    }
    solved = model.document().get();
    try {
      model.site().getService(IHandlerService.class).executeCommand(RUN, null);
      return true;
    } catch (CommandException e) {
      Log.error("The roster could not be solved", e);
      return false;
    }
  }

  /** Whether the text is still that of the last {@link #solve}. */
  boolean isAsSolved() {
    return model.document().get().equals(solved);
  }

  /** Whether a roster is far enough along to be worth keeping: most people have a shift. */
  static boolean isDrafted(Ward ward, Grid grid) {
    int working = 0;
    for (int p = 0; p < ward.people().size(); p++) {
      working += grid.row(p).stream().anyMatch(ward.duties()::isShift) ? 1 : 0;
    }
    return 2 * working > ward.people().size();
  }

  private boolean edit(BiFunction<RosterEdit, Ward, Grid> change) {
    // Offsets must be those of the text as it is, also when keys come faster than checks.
    Snapshot snapshot = model.isChecked() ? model.snapshot() : Snapshot.of(model.text());
    Optional<Ward> ward = compiled(snapshot).map(RosterModel::ward);
    if (ward.isEmpty()) {
      return false;
    }
    try {
      var edit = new RosterEdit(snapshot, ward.get());
      Grid after = change.apply(edit, ward.get());
      if (edit.change().isEmpty()) {
        return true;
      } else if (!model.apply(edit.change())) {
        return false;
      }
      show.accept(Review.of(ward.get(), after, List.of()));
      return true;
    } catch (InputException refusal) {
      Log.refuse("Roster", String.valueOf(refusal.getMessage()));
      return false;
    }
  }

  private static boolean fits(RosterSheet sheet, Ward ward) {
    List<String> names = ward.duties().names();
    boolean fits = sheet.people() == ward.people().size() && sheet.days() == ward.period().length();
    for (int p = 0; fits && p < sheet.people(); p++) {
      fits = sheet.person(p).equals(ward.people().get(p).name());
      for (int d = 0; fits && d < sheet.days(); d++) {
        fits =
            sheet.label(d).equals(ward.period().label(d))
                && (sheet.cell(p, d).isEmpty() || names.contains(sheet.cell(p, d)));
      }
    }
    return fits;
  }
}
