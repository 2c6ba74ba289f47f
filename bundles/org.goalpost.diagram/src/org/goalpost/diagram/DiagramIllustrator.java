package org.goalpost.diagram;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.goalpost.core.InputException;
import org.goalpost.core.result.Result;
import org.goalpost.io.FileNames;
import org.goalpost.report.Illustrator;
import org.goalpost.report.chart.Picture;

/** Gives the report a solution drawn on its model's diagram. */
public final class DiagramIllustrator implements Illustrator {
  @Override
  public List<Picture> ofSolution(Result result, int position, Optional<Path> model) {
    if (model.filter(FileNames::isModel).isEmpty()) {
      return List.of();
    }
    Pictures pictures;
    try {
      pictures = new Pictures(model.orElseThrow(), warning -> {});
    } catch (InputException goneSinceTheRun) {
      return List.of();
    }
    return pictures.isEmpty()
        ? List.of()
        : List.of(
            new Picture.Svg(
                pictures.title(), pictures.svg(Optional.of(result.solutions().get(position)))));
  }
}
