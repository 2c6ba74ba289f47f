package org.goalpost.diagram;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.result.Solution;
import org.goalpost.diagram.draw.SvgPen;
import org.goalpost.diagram.layout.GoalLayout;
import org.goalpost.diagram.layout.Placement;
import org.goalpost.diagram.layout.PositionsFile;
import org.goalpost.diagram.scene.Drawing;
import org.goalpost.diagram.scene.GoalScene;
import org.goalpost.diagram.scene.GoalScene.Level;
import org.goalpost.diagram.scene.NetworkScene;
import org.goalpost.diagram.scene.Overlay;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.scene.Route;
import org.goalpost.diagram.scene.Scene;
import org.goalpost.diagram.source.Source;
import org.goalpost.language.source.ModelText;
import org.goalpost.model.core.Model;
import org.goalpost.model.reading.Notices;

/** The SVG pictures of a saved model: its network, or else its goals. No display is needed. */
final class Pictures {
  private final Source source;
  private final Scene scene;
  private final Map<String, Point> corners;
  private final List<Level> levels;

  /** Reads the model and its positions, whose faults are only warnings. */
  Pictures(Path model, Consumer<Diagnostic> warnings) {
    source = Source.of(ModelText.read(model));
    if (source.isNetwork()) {
      scene = NetworkScene.of(source);
      corners = Placement.complete(scene, positions(model, warnings));
      levels = List.of();
    } else {
      var goals = new GoalScene(source);
      scene = goals.scene();
      corners = Map.of();
      levels = goals.levels().stream().filter(level -> !level.members().isEmpty()).toList();
    }
  }

  String title() {
    return source.isNetwork() ? "Network" : "Goal diagram";
  }

  boolean isEmpty() {
    return scene.nodes().isEmpty();
  }

  /** The model alone; or, for the report and in its theme, with a solution on average. */
  String svg(Optional<Solution> solution) {
    String name = source.model().map(Model::getName).orElse("");
    Optional<Overlay> overlay = solution.map(each -> new Overlay(each, Optional.empty()));
    if (!source.isNetwork()) {
      Scene shown = overlay.map(each -> each.onGoals(scene)).orElse(scene);
      String notice =
          source.model().flatMap(m -> Notices.of(m.eClass())).map(text -> ": " + text).orElse("");
      return SvgPen.picture(GoalLayout.of(shown, levels), name + notice, solution.isPresent());
    }
    String labels =
        solution
            .map(
                each ->
                    Overlay.scenarios(each).isEmpty()
                        ? "flows"
                        : "average flows over all scenarios")
            .orElse("links show their unit cost");
    Scene shown = overlay.map(each -> each.onNetwork(scene)).orElse(scene);
    Drawing drawing = Placement.draw(shown, corners);
    boolean labelled = solution.isPresent() || drawing.routes().stream().anyMatch(Route::labelled);
    return SvgPen.picture(drawing, labelled ? name + ": " + labels : name, solution.isPresent());
  }

  private static Map<String, Point> positions(Path model, Consumer<Diagnostic> warnings) {
    try {
      return PositionsFile.beside(model).read();
    } catch (InputException fault) {
      for (Diagnostic each : fault.diagnostics()) {
        warnings.accept(
            Diagnostic.warning(each.location(), each.cause(), "The layout is automatic."));
      }
      return Map.of();
    }
  }
}
