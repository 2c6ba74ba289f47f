package org.goalpost.dose;

/**
 * A place where the source stops.
 *
 * @param number counted from 1 within its channel
 * @param direction where the tip of the source points; of length 1
 */
public record Dwell(String channel, int number, Vector position, Vector direction) {}
