package org.goalpost.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.goalpost.core.result.Result;
import org.goalpost.report.chart.Picture;

/**
 * Makes a domain's pictures from the tables of a result. Contribute one to {@code
 * org.goalpost.report.illustrators}. It is asked about every result, off the UI thread, and gives
 * nothing for those that are not its own.
 */
public interface Illustrator {
  /** Pictures of the result as a whole, such as a frontier. */
  default List<Picture> ofResult(Result result) {
    return List.of();
  }

  /**
   * Pictures of one solution, such as a roster.
   *
   * @param model the file that was solved; absent if it has changed or gone
   */
  default List<Picture> ofSolution(Result result, int position, Optional<Path> model) {
    return List.of();
  }

  /** Writes what the domain's users hand out, such as calendars, and returns the paths. */
  default List<Path> handouts(Result result, Path folder) {
    return List.of();
  }
}
