package org.goalpost.engine.uncertainty;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.goalpost.language.source.Outlook;

/** Scenarios that are compiled together, by their numbers in a sample or in the list of all. */
record Batch(List<Integer> numbers, Function<List<Integer>, Outlook> source) {
  // Each use has its own stream of draws. Replication r has the stream r, from 1.
  private static final int PLANNED_FOR = 0;
  private static final int FRESH = -1;

  static Batch all(int count) {
    return new Batch(range(0, count), Outlook.Listed::new);
  }

  static Batch plannedFor(long seed, int size) {
    return drawn(seed, PLANNED_FOR, 0, size);
  }

  static Batch replication(long seed, int number, int size) {
    return drawn(seed, number, 0, size);
  }

  /** At least two batches, so that they can be compared, and at least this many scenarios. */
  static List<Batch> fresh(long seed, int total, int size) {
    return IntStream.range(0, Math.max(2, (total + size - 1) / size))
        .mapToObj(b -> drawn(seed, FRESH, b * size, size))
        .toList();
  }

  Outlook outlook() {
    return source.apply(numbers);
  }

  Batch only(List<Integer> some) {
    return new Batch(some, source);
  }

  int size() {
    return numbers.size();
  }

  private static Batch drawn(long seed, int stream, int first, int size) {
    return new Batch(range(first, size), numbers -> new Outlook.Drawn(seed, stream, numbers));
  }

  private static List<Integer> range(int first, int count) {
    return IntStream.range(first, first + count).boxed().toList();
  }
}
