package org.goalpost.ui.roster;

/** One person's day, both counted from 0. */
record Cell(int person, int day) {}
