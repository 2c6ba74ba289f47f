package org.goalpost.benchmarks;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;

/** The stopwatch and the report that a {@link Benchmark} works with. */
final class Bench {
  /** The median time of some work, and what it last returned. */
  record Timed<T>(String label, double seconds, T value) {}

  private final PrintStream out;
  private final boolean quick;

  Bench(PrintStream out, boolean quick) {
    this.out = out;
    this.quick = quick;
  }

  /** Whether to use a small size, which shows only that the benchmark runs. */
  boolean quick() {
    return quick;
  }

  /** Reports the median wall time of several runs; a quick bench makes only one. */
  <T> Timed<T> time(String label, int runs, Callable<T> work) throws Exception {
    double[] seconds = new double[quick ? 1 : runs];
    T value = null;
    for (int run = 0; run < seconds.length; run++) {
      long start = System.nanoTime();
      value = work.call();
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    double median = (seconds[(seconds.length - 1) / 2] + seconds[seconds.length / 2]) / 2;
    figure(label, median, "s");
    return new Timed<>(label, median, value);
  }

  /** Reports how many times faster one piece of work was than its baseline. */
  void speedUp(Timed<?> measured, Timed<?> baseline) {
    figure(
        measured.label() + " against " + baseline.label(),
        baseline.seconds() / measured.seconds(),
        "times as fast");
  }

  /** Reports any other figure. */
  void figure(String label, double value, String unit) {
    out.printf(Locale.ROOT, "  %-64s %12.3f %s%n", label, value, unit);
  }

  /** Fails the benchmark when an answer is wrong, since its time then means nothing. */
  void check(boolean right, String what) {
    if (!right) {
      throw new IllegalStateException("Wrong answer: " + what);
    }
  }
}
