package org.goalpost.ui.diagram.canvas;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.views.properties.PropertySheet;
import org.goalpost.diagram.edit.AddLink;
import org.goalpost.diagram.edit.AddLinks;
import org.goalpost.diagram.edit.AddSite;
import org.goalpost.diagram.edit.Delete;
import org.goalpost.diagram.edit.Edit;
import org.goalpost.diagram.edit.Reconnect;
import org.goalpost.diagram.edit.Rename;
import org.goalpost.diagram.edit.SetAttribute;
import org.goalpost.diagram.layout.Placement;
import org.goalpost.diagram.scene.Band;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Drawing;
import org.goalpost.diagram.scene.Node;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.source.Attribute;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Source;
import org.goalpost.ui.Log;
import org.goalpost.ui.Views;
import org.goalpost.ui.diagram.form.PropertiesPage;
import org.goalpost.ui.diagram.state.Editing;
import org.goalpost.ui.diagram.state.Stage;

/** What the user can do to a diagram, whether by mouse, key or menu. */
final class Actions {
  private final DiagramCanvas canvas;
  private final Stage stage;
  private final Editing editing;
  private final Banner banner;

  Actions(DiagramCanvas canvas, Stage stage, Banner banner) {
    this.canvas = canvas;
    this.stage = stage;
    this.editing = stage.editing();
    this.banner = banner;
  }

  /** Makes an edit, or says why not. Nothing else on the canvas moves. */
  <E extends Edit> boolean apply(
      Function<Source, E> planner, Function<E, Collection<Element>> selected) {
    canvas.hold();
    stage.arrangement().pin();
    return report(editing.apply(planner, selected));
  }

  void clearNotice() {
    banner.say(Optional.empty());
  }

  Set<Element> selectedSites() {
    return selected(element -> element.kind().isSite());
  }

  /** A goal that a domain derives has no statement of its own to take a priority. */
  Set<Element> selectedGoals() {
    return selected(each -> each.kind() == Kind.GOAL && editing.source().find(each).isPresent());
  }

  /** The selected element, if there is just one. */
  Optional<Element> only() {
    return editing.selection().stream().findFirst().filter(any -> editing.selection().size() == 1);
  }

  void startPlacing(Kind kind) {
    canvas.hold();
    canvas.setGesture(Optional.of(new Placing(this, stage, kind, freeCorner(kind))));
  }

  void addSite(Kind kind, Point corner) {
    if (apply(now -> AddSite.numbered(now, kind), added -> List.of(added.element()))) {
      only().ifPresent(site -> stage.arrangement().put(Map.of(site.name(), corner)));
      Views.reveal(IPageLayout.ID_PROP_SHEET);
      editInPlace();
    }
  }

  Point freeCorner(Kind kind) {
    return stage.drawing().nodes().isEmpty()
        ? canvas.view().toDrawing(24, 24)
        : Placement.forNew(stage.drawing(), kind);
  }

  /** Links several selected sites at once, or else starts a link. */
  void link() {
    Set<Element> sites = selectedSites();
    if (sites.size() > 1) {
      apply(now -> AddLinks.between(now, sites), AddLinks::links);
    } else {
      canvas.setGesture(
          Optional.of(
              sites.isEmpty()
                  ? Linking.fresh(this, stage)
                  : Linking.from(this, stage, sites.iterator().next())));
    }
  }

  void addLink(Element link) {
    apply(now -> new AddLink(link.name(), link.target()), added -> List.of(link));
  }

  void startReconnecting(boolean atTarget) {
    canvas.setGesture(only().map(link -> Linking.reconnecting(this, stage, link, atTarget)));
  }

  void reconnect(Element old, Element link) {
    apply(now -> new Reconnect(old, link.name(), link.target()), edit -> List.of(link));
  }

  void delete() {
    apply(now -> new Delete(editing.selection()), edit -> List.of());
  }

  void declare(Kind kind) {
    if (report(editing.declare(kind))) {
      canvas.revealSelection();
      showProperties();
    }
  }

  void move(Set<Element> sites, double dx, double dy) {
    canvas.hold();
    Map<String, Point> corners = new HashMap<>();
    for (Element site : sites) {
      stage
          .drawing()
          .box(site)
          .ifPresent(box -> corners.put(site.name(), box.corner().plus(dx, dy)));
    }
    stage.arrangement().move("Move", corners);
  }

  void setPriority(Set<Element> goals, int priority) {
    List<SetAttribute> edits =
        goals.stream()
            .filter(goal -> levelOf(goal).filter(band -> band.priority() == priority).isEmpty())
            .map(goal -> new SetAttribute(goal, Attribute.PRIORITY, Integer.toString(priority)))
            .toList();
    apply(now -> Edit.together(edits), edit -> goals);
  }

  /** Takes the selected goals to the level above or below that of the first. */
  void shiftPriority(int step) {
    List<Band> bands = stage.drawing().bands();
    Optional<Integer> next =
        selectedGoals().stream()
            .findFirst()
            .flatMap(this::levelOf)
            .map(band -> bands.indexOf(band) + step);
    next.filter(i -> i >= 0 && i < bands.size() && bands.get(i).priority() > 0)
        .ifPresent(i -> setPriority(selectedGoals(), bands.get(i).priority()));
  }

  /** Opens a field on the selected node for its name, or on the selected link for its cost. */
  void editInPlace() {
    Optional<Element> element = only().filter(each -> editing.source().find(each).isPresent());
    if (element.isEmpty() || editing.whyReadOnly().isPresent()) {
      return;
    }
    canvas.revealSelection();
    Drawing drawing = stage.drawing();
    Element edited = element.get();
    Optional<Box> node = drawing.box(edited);
    if (node.isPresent()) {
      Box title = new Box(node.get().x(), node.get().y(), node.get().width(), Node.HEADER);
      InPlace.open(
          canvas,
          title,
          edited.name(),
          "name",
          typed -> apply(now -> new Rename(edited, typed), edit -> List.of(edit.renamed())));
    } else if (drawing.route(edited).isPresent()) {
      String cost = Attribute.COST.text(editing.source().get(edited));
      InPlace.open(
          canvas,
          drawing.route(edited).get().label(),
          cost,
          "unit cost",
          typed ->
              apply(
                  now -> new SetAttribute(edited, Attribute.COST, typed), edit -> List.of(edited)));
    }
  }

  void showProperties() {
    try {
      if (editing.model().site().getPage().showView(IPageLayout.ID_PROP_SHEET)
              instanceof PropertySheet view
          && view.getCurrentPage() instanceof PropertiesPage page) {
        page.focusFirst();
      }
    } catch (PartInitException e) {
      Log.error("Cannot open the Properties view", e);
    }
  }

  private Optional<Band> levelOf(Element goal) {
    Drawing drawing = stage.drawing();
    return drawing
        .box(goal)
        .flatMap(
            box ->
                drawing.bands().stream()
                    .filter(band -> band.box().contains(box.centre()))
                    .findFirst());
  }

  private Set<Element> selected(Predicate<Element> wanted) {
    return editing.selection().stream()
        .filter(wanted)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private boolean report(Optional<String> refusal) {
    banner.say(refusal);
    return refusal.isEmpty();
  }
}
