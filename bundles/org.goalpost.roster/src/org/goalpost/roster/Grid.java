package org.goalpost.roster;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A roster: one duty for each person and day. It may break any rule. Immutable. */
public final class Grid {
  private final int[][] cells;

  private Grid(int[][] cells) {
    this.cells = cells;
  }

  /** Asks for each cell by person and day. Rest and free days are set right by the shifts. */
  public static Grid of(Ward ward, IntBinaryOperator cell) {
    Duties duties = ward.duties();
    int[][] cells = new int[ward.people().size()][ward.period().length()];
    for (int p = 0; p < cells.length; p++) {
      Ward.Person person = ward.people().get(p);
      int restsUntil = -1;
      for (int d = person.earliest(); d < cells[p].length; d++) {
        int duty = d < 0 ? person.before(d) : cell.applyAsInt(p, d);
        if (duties.isShift(duty)) {
          restsUntil = Math.max(restsUntil, d + duties.shifts().get(duty).restDays());
        } else if (d >= 0 && duty != duties.leave()) {
          boolean rests =
              d <= restsUntil || (duty == duties.rest() && ward.mayRestUnexplained(p, d));
          duty = rests ? duties.rest() : duties.free();
        }
        if (d >= 0) {
          cells[p][d] = duty;
        }
      }
    }
    return new Grid(cells);
  }

  /** A roster in which nobody works, and requested leave is granted. */
  public static Grid blank(Ward ward) {
    Duties duties = ward.duties();
    return of(ward, (p, d) -> ward.people().get(p).leave().get(d) ? duties.leave() : duties.free());
  }

  public int at(int person, int day) {
    return cells[person][day];
  }

  public List<Integer> row(int person) {
    return Arrays.stream(cells[person]).boxed().toList();
  }

  /** The number of cells in which another roster of the same ward differs. */
  public int changesFrom(Grid other) {
    int changes = 0;
    for (int p = 0; p < cells.length; p++) {
      int[] mine = cells[p];
      int[] theirs = other.cells[p];
      changes += (int) IntStream.range(0, mine.length).filter(d -> mine[d] != theirs[d]).count();
    }
    return changes;
  }
}
