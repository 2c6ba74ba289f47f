package org.goalpost.sirius;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.result.Solution;
import org.goalpost.core.text.Numbers;
import org.goalpost.diagram.scene.Edge;
import org.goalpost.diagram.scene.NetworkScene;
import org.goalpost.diagram.scene.Node;
import org.goalpost.diagram.scene.Overlay;
import org.goalpost.diagram.scene.Scene;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Source;
import org.goalpost.language.source.ModelText;
import org.goalpost.model.core.Statement;
import org.goalpost.model.supplychain.Link;
import org.goalpost.model.supplychain.SupplyChain;
import org.goalpost.ui.ResultSelection;
import org.goalpost.ui.ShownResult;
import org.jspecify.annotations.Nullable;

/** The solution layer: the solution that is chosen in the result views, averaged over scenarios. */
public final class SolutionServices {
  private @Nullable Drawn drawn;

  /** One solution on one version of the text, kept because each shape asks several times. */
  private record Drawn(
      Source source, Solution solution, Map<Element, Node> sites, Map<Element, Edge> links) {
    static Drawn of(TextResource file, ShownResult result, Solution solution) {
      Source source = file.source();
      var drawn = new Drawn(source, solution, new HashMap<>(), new HashMap<>());
      if (isSaved(source, result.model()) && !result.isStale()) {
        Scene scene = new Overlay(solution, Optional.empty()).onNetwork(NetworkScene.of(source));
        scene.nodes().forEach(node -> drawn.sites.put(node.element(), node));
        scene.edges().forEach(edge -> drawn.links.put(edge.element(), edge));
      }
      return drawn;
    }

    private static boolean isSaved(Source source, IFile file) {
      return ModelText.read(file.getLocation().toPath()).text().equals(source.text());
    }
  }

  private synchronized Optional<Drawn> drawn(EObject object) {
    TextResource file = TextResource.of(object).orElse(null);
    ShownResult result = ResultSelection.get().shown().orElse(null);
    Solution solution = ResultSelection.get().solution().orElse(null);
    if (file == null
        || result == null
        || solution == null
        || !file.file().equals(Optional.of(result.model()))) {
      return Optional.empty();
    }
    if (drawn == null || drawn.source != file.source() || drawn.solution != solution) {
      drawn = Drawn.of(file, result, solution);
    }
    return Optional.of(drawn);
  }

  private Optional<Node> site(EObject object) {
    return drawn(object).map(all -> all.sites.get(Mirror.element(object)));
  }

  private Optional<Edge> link(EObject object) {
    return drawn(object).map(all -> all.links.get(Mirror.element(object)));
  }

  /** Sirius redraws on a refresh only, so the diagram says which solution it has. */
  public String solutionTitle(SupplyChain chain) {
    Optional<Drawn> all = drawn(chain);
    if (all.isEmpty() || all.get().sites.isEmpty()) {
      return (all.isEmpty()
              ? "No solution of this model is chosen."
              : "The model has changed since it was solved.")
          + "\nRun it, then refresh (F5).";
    }
    Solution solution = all.get().solution;
    List<String> values = new ArrayList<>();
    solution
        .objectives()
        .forEach((name, value) -> values.add(name + " " + Numbers.readable(value)));
    return LabelServices.lines(
        "Solution "
            + (ResultSelection.get().picked().get(0) + 1)
            + (Overlay.scenarios(solution).isEmpty() ? "" : ", on average over the scenarios"),
        values);
  }

  public boolean isSolved(EObject object) {
    return site(object).isPresent() || link(object).isPresent();
  }

  /** A site's use of its capacity or its shortage, or the flow on a link. */
  public String solvedLabel(Statement statement) {
    return site(statement)
        .map(
            node ->
                LabelServices.lines(
                    node.title()
                        + (node.outcome().note().isEmpty() ? "" : ": " + node.outcome().note()),
                    node.lines()))
        .or(() -> link(statement).map(edge -> LabelServices.directed(edge.label(), statement)))
        .orElse("");
  }

  public int flowWidth(Link link) {
    return link(link).map(edge -> (int) Math.round(edge.width())).orElse(1);
  }

  public boolean isClosed(EObject object) {
    return site(object).filter(node -> node.outcome().verdict() == Node.Verdict.CLOSED).isPresent();
  }

  public boolean isShort(EObject object) {
    return site(object).filter(node -> node.outcome().verdict() == Node.Verdict.MISSED).isPresent();
  }

  public boolean isFlowing(EObject object) {
    return link(object).filter(edge -> edge.style() == Edge.Style.FLOWING).isPresent();
  }

  public boolean isIdle(EObject object) {
    return link(object).filter(edge -> edge.style() == Edge.Style.IDLE).isPresent();
  }
}
