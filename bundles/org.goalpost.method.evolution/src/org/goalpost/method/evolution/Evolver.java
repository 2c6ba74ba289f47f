package org.goalpost.method.evolution;

import java.util.List;
import org.goalpost.method.evolution.encoding.Individual;

/** A population under way. */
interface Evolver {
  /** The present members. */
  List<Individual> members();

  /** Replaces them by the next generation. */
  void advance();
}
