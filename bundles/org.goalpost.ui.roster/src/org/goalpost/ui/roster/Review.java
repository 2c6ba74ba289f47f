package org.goalpost.ui.roster;

import java.util.List;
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
    return new Review(ward, grid, sheet, Checker.check(ward, grid), formulas);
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

  long broken() {
    return breaches.stream().filter(b -> b.rule().isHard()).count()
        + formulas.stream().filter(RosterModel.Miss::hard).count();
  }

  long missed() {
    return breaches.size() + formulas.size() - broken();
  }
}
