package org.goalpost.benchmarks;

/**
 * A comparison of Goalpost with a peer or a stated baseline, made in one run. Every class of this
 * package that implements it is found by {@link Benchmarks}, and needs a constructor without
 * parameters.
 */
interface Benchmark {
  /** Measures, checks that both sides gave the same answer, and reports. */
  void run(Bench bench) throws Exception;
}
