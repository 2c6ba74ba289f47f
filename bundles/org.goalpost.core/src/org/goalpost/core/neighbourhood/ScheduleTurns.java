package org.goalpost.core.neighbourhood;

/** The part of a table's search that moves whole schedules, and needs no solver for that. */
interface ScheduleTurns {
  /** Takes the first turn. Returns false if it proves that there is no point. */
  boolean begin();

  /** Searches on from the best point, for the longer the higher the number. */
  void take(int turn);

  /** Whether a solver's turn on the whole program is worth its work by now. */
  boolean leavesRoomForSolver();
}
