package org.goalpost.io.run;

import java.util.List;

/**
 * How a model is sampled: its {@code sample} statement, with a run's changes.
 *
 * @param size the scenarios that the plan is made for; 0 for all, and so no sample
 * @param replications further samples of that size, for the interval on the gap
 * @param check fresh scenarios on which the plan is tried
 */
public record Sampling(int size, int replications, int check, double confidence) {
  public static final String SIZE = "sample.size";
  public static final String REPLICATIONS = "sample.replications";
  public static final String CHECK = "sample.check";
  public static final String CONFIDENCE = "sample.confidence";

  /** The names under which a run sets these, as if they were params. */
  public static final List<String> SETTINGS = List.of(SIZE, REPLICATIONS, CHECK, CONFIDENCE);
}
