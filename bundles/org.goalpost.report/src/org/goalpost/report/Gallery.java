package org.goalpost.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.goalpost.core.InputException;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.registry.PluginException;
import org.goalpost.core.result.Result;
import org.goalpost.report.chart.Picture;

/**
 * What all the illustrators have to show.
 *
 * @param faults why some picture is missing, in sentences
 */
public record Gallery(List<Picture> pictures, List<String> faults) {
  /** No picture at all. */
  public static final Gallery EMPTY = new Gallery(List.of(), List.of());

  private static final Extensions<Illustrator> ILLUSTRATORS =
      Extensions.of("org.goalpost.report.illustrators", "illustrator", Illustrator.class);

  /** The pictures of a result as a whole. */
  public static Gallery of(Result result) {
    return collect(illustrator -> illustrator.ofResult(result));
  }

  /** The pictures of one solution. */
  public static Gallery of(Result result, int position, Optional<Path> model) {
    return collect(illustrator -> illustrator.ofSolution(result, position, model));
  }

  /**
   * Writes every {@link Illustrator#handouts}. A picture can be spared, but here a fault is thrown.
   */
  public static List<Path> handouts(Result result, Path folder) {
    return ILLUSTRATORS.all().stream()
        .flatMap(illustrator -> illustrator.call(each -> each.handouts(result, folder)).stream())
        .toList();
  }

  private static Gallery collect(Function<Illustrator, List<Picture>> request) {
    List<Picture> pictures = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (Extension<Illustrator> illustrator : ILLUSTRATORS.all()) {
      try {
        pictures.addAll(illustrator.call(request));
      } catch (InputException | PluginException e) {
        faults.add("A picture is missing: " + e.getMessage());
      }
    }
    return new Gallery(List.copyOf(pictures), List.copyOf(faults));
  }
}
