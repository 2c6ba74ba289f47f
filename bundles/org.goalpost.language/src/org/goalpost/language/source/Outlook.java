package org.goalpost.language.source;

import java.util.List;

/** Which of a model's scenarios a problem is made for. */
public sealed interface Outlook {
  /** The sample that the model or the run asks for, which is stream 0; without one, all. */
  record Stated(long seed) implements Outlook {}

  /**
   * Equally likely scenarios drawn at random. What happens in one depends only on the seed, the
   * stream and its number.
   *
   * @param stream streams are independent of each other
   */
  record Drawn(long seed, int stream, List<Integer> numbers) implements Outlook {
    public Drawn {
      numbers = List.copyOf(numbers);
    }
  }

  /** Some of the list of all scenarios, by position, given that one of them happens. */
  record Listed(List<Integer> positions) implements Outlook {
    public Listed {
      positions = List.copyOf(positions);
    }
  }

  /** One scenario, in which every uncertain value is at its mean. */
  record Average() implements Outlook {}
}
