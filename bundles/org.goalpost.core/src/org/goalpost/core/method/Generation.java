package org.goalpost.core.method;

import java.util.List;

/**
 * Where a search with a population stands.
 *
 * @param number 0 for the first population
 * @param last the number at which the search ends
 * @param criteria the names of the objectives, then of the priority levels of any goals
 * @param front the feasible members that no other beats: each one's criteria, in the user's sign
 * @param hypervolume of the front, against one reference for the whole run; 0 while it is empty
 * @param estimated whether the hypervolume comes from sampling
 */
public record Generation(
    int number,
    int last,
    List<String> criteria,
    List<List<Double>> front,
    double hypervolume,
    boolean estimated) {}
