package org.goalpost.architecture;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a release lets others rely on, one fact a line. A line {@code X needs Y} is a demand on
 * whoever implements X, so there it is a new line that breaks them, not a lost one.
 */
record Promises(Set<String> lines) {
  static final String NEEDS = " needs ";

  Promises(Collection<String> lines) {
    this(Set.copyOf(lines));
  }

  /** How a later release breaks these promises. */
  List<String> brokenBy(Promises later) {
    Stream<String> lost =
        lines.stream()
            .filter(line -> !line.contains(NEEDS) && !later.lines.contains(line))
            .map(line -> "lost: " + line);
    Stream<String> demanded =
        later.lines.stream()
            .filter(line -> line.contains(NEEDS) && !lines.contains(line))
            .filter(line -> lines.contains(line.substring(0, line.indexOf(NEEDS))))
            .map(line -> "new demand: " + line);
    return Stream.concat(lost, demanded).sorted().toList();
  }
}
