package org.goalpost.report.roster;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goalpost.core.Table;
import org.goalpost.core.result.Result;
import org.goalpost.report.Illustrator;
import org.goalpost.report.chart.Picture;

/** Draws each roster of a result, and a plan that was judged and found wanting. */
public final class RosterIllustrator implements Illustrator {
  /** A larger roster would make a picture of many megabytes; its tables still hold it. */
  private static final int MOST_CELLS = 10_000;

  @Override
  public List<Picture> ofResult(Result result) {
    return pictures(result, result.tables());
  }

  @Override
  public List<Picture> ofSolution(Result result, int position, Optional<Path> model) {
    return pictures(result, result.solutions().get(position).tables());
  }

  private static List<Picture> pictures(Result result, Map<String, Table> tables) {
    return RosterSheet.of(result.model(), tables).stream()
        .filter(sheet -> sheet.people() * sheet.days() <= MOST_CELLS)
        .<Picture>map(RosterPicture::new)
        .toList();
  }

  @Override
  public List<Path> handouts(Result result, Path folder) {
    return RosterSheet.of(result).map(sheet -> RosterFiles.write(sheet, folder)).orElse(List.of());
  }
}
