package org.goalpost.ui.roster;

import java.util.List;
import org.goalpost.core.text.Numbers;
import org.goalpost.report.roster.RosterSheet;
import org.goalpost.roster.Breach;
import org.goalpost.roster.Checker;
import org.goalpost.roster.Grid;
import org.goalpost.roster.RosterModel;
import org.goalpost.roster.RosterTables;
import org.goalpost.roster.Ward;

/** A roster with all that the page shows of it. */
record Review(
    Ward ward,
    Grid grid,
    RosterSheet sheet,
    List<Breach> breaches,
    List<RosterModel.Miss> formulas) {
  static Review of(Ward ward, Grid grid, List<RosterModel.Miss> formulas) {
    RosterSheet sheet =
        RosterSheet.of(ward.name(), new RosterTables(ward, grid).all()).orElseThrow();
    // Before anything is planned, all that is still missing would count as broken.
    return isBlank(ward, grid)
        ? new Review(ward, grid, sheet, List.of(), List.of())
        : new Review(ward, grid, sheet, Checker.check(ward, grid), formulas);
  }

  private static boolean isBlank(Ward ward, Grid grid) {
    return ward.plan().isEmpty() && grid.changesFrom(Grid.blank(ward)) == 0;
  }

  /** How the roster does, in a line. */
  String verdict() {
    if (isBlank(ward, grid)) {
      return "No roster yet. Solve, or type shifts.";
    }
    return (broken() == 0
            ? "Keeps every rule"
            : "Breaks rules in " + Numbers.count(broken(), "place"))
        + (missed() == 0 ? "" : "; misses " + Numbers.count(missed(), "goal"));
  }

  boolean has(Cell cell) {
    return cell.person() >= 0
        && cell.person() < sheet.people()
        && cell.day() >= 0
        && cell.day() < sheet.days();
  }

  boolean isPinned(Cell cell) {
    return ward.people().get(cell.person()).pinned().get(cell.day());
  }

  boolean isRequestedLeave(Cell cell) {
    return ward.people().get(cell.person()).leave().get(cell.day());
  }

  private long broken() {
    return breaches.stream().filter(b -> b.rule().isHard()).count()
        + formulas.stream().filter(RosterModel.Miss::hard).count();
  }

  private long missed() {
    return breaches.size() + formulas.size() - broken();
  }
}
