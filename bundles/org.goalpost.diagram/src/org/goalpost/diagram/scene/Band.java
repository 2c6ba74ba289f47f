package org.goalpost.diagram.scene;

/**
 * A strip of the goal diagram.
 *
 * @param priority what a goal gets when it is dropped here; 0 if it cannot be
 * @param vacant whether nothing is in it
 */
public record Band(String title, int priority, Box box, boolean vacant) {}
