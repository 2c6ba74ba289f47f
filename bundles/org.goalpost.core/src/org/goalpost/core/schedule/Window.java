package org.goalpost.core.schedule;

/** The steps from one up to another, which is left out. */
record Window(int from, int to) {
  int length() {
    return to - from;
  }
}
