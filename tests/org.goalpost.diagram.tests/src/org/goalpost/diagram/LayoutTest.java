package org.goalpost.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.goalpost.diagram.layout.GoalLayout;
import org.goalpost.diagram.layout.NetworkLayout;
import org.goalpost.diagram.layout.Placement;
import org.goalpost.diagram.scene.Band;
import org.goalpost.diagram.scene.Box;
import org.goalpost.diagram.scene.Drawing;
import org.goalpost.diagram.scene.GoalScene;
import org.goalpost.diagram.scene.Mark;
import org.goalpost.diagram.scene.NetworkScene;
import org.goalpost.diagram.scene.Node;
import org.goalpost.diagram.scene.Point;
import org.goalpost.diagram.scene.Route;
import org.goalpost.diagram.scene.Scene;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Source;
import org.goalpost.testing.Networks;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static Drawing draw(Source source) {
    Scene scene = NetworkScene.of(source);
    return Placement.draw(scene, NetworkLayout.of(scene));
  }

  private static void assertApart(List<Box> boxes) {
    for (int i = 0; i < boxes.size(); i++) {
      for (int j = 0; j < i; j++) {
        assertFalse(
            boxes.get(i).intersects(boxes.get(j)), boxes.get(i) + " covers " + boxes.get(j));
      }
    }
  }

  private static void assertNoLinkCrossesASite(Drawing drawing) {
    for (Route route : drawing.routes()) {
      for (double along = 0; along <= 1; along += 0.005) {
        Point point = route.at(along);
        assertTrue(
            drawing.boxes().stream().noneMatch(box -> box.grown(-1).contains(point)),
            point.toString());
      }
    }
  }

  private static String names(Drawing drawing, Box column) {
    return drawing.nodesIn(column).stream()
        .sorted((a, b) -> Double.compare(drawing.box(a).get().y(), drawing.box(b).get().y()))
        .map(Element::name)
        .collect(Collectors.joining());
  }

  @Test
  void theWineNetworkIsLegibleAsItIs() {
    Drawing drawing = draw(Models.example("wine.goal"));
    List<Box> written = new ArrayList<>(drawing.boxes());
    for (int i = 0; i < 28; i++) {
      Route route = drawing.routes().get(i);
      assertTrue(route.labelled() && route.start().x() < route.end().x());
      assertEquals(
          Optional.of(drawing.edges().get(i).element()),
          drawing.elementAt(route.label().centre(), 3));
      written.add(route.label());
    }
    assertApart(written);
    assertNoLinkCrossesASite(drawing);
    List<String> columns =
        drawing.boxes().stream()
            .map(Box::x)
            .distinct()
            .sorted()
            .map(x -> names(drawing, new Box(x, -1e4, 1, 2e4)))
            .toList();
    assertEquals(List.of("ABCD", "EFGH", "LMN"), columns);
    Box all = drawing.bounds().orElseThrow();
    assertTrue(all.width() < 820 && all.height() < 360, all.toString());
    assertEquals(
        List.of("capacity 260 + 40", "investment 425,000", "unit cost 570–650"),
        drawing.nodes().get(5).lines());
  }

  @Test
  void tiersAreOrderedSoThatLinksDoNotCross() {
    Drawing drawing =
        draw(
            Models.of(
                "supply chain X\nsupplier A\nsupplier B\nsupplier C\ncustomer K\ncustomer L\ncustomer M\nlink A -> M\nlink B -> K\nlink C -> L"));
    drawing.routes().forEach(route -> assertEquals(route.start().y(), route.end().y(), 1e-9));
  }

  @Test
  void linksThatSkipATierOrRunBackGoRoundTheSites() {
    Drawing drawing =
        draw(
            Models.of(
                """
                supply chain X
                supplier A
                plant P
                plant Q
                warehouse V
                warehouse W
                customer C
                link A -> P
                link P -> Q
                link Q -> W
                link W -> C
                link A -> C
                link A -> W
                link V -> W
                link W -> V
                link W -> P
                """));
    assertApart(drawing.boxes());
    assertNoLinkCrossesASite(drawing);
  }

  @Test
  void aLargeNetworkHasNoSiteOnAnotherAndTheShapeOfAScreen() {
    Drawing drawing = draw(Models.of(Networks.random(500)));
    assertEquals(List.of(500, 5000), List.of(drawing.nodes().size(), drawing.edges().size()));
    assertApart(drawing.boxes());
    Box all = drawing.bounds().orElseThrow();
    assertTrue(all.width() > all.height() && all.width() < 3 * all.height(), all.toString());
  }

  @Test
  void aNetworkWithEveryLinkKeepsTheOrderOfItsText() {
    var text = new StringBuilder("supply chain X\n");
    for (char name = 'a'; name <= 'z'; name++) {
      text.append("supplier " + Character.toUpperCase(name) + "\ncustomer " + name + "\n");
      for (char from = 'A'; from <= 'Z'; from++) {
        text.append("link " + from + " -> " + name + "\n");
      }
    }
    Drawing drawing = draw(Models.of(text.toString()));
    assertEquals(
        "abcdefghijklmnopqrstuvwxyz",
        names(drawing, new Box(drawing.boxes().get(1).x(), 0, 1, 1e4)));
  }

  @Test
  void aSiteAddedInTheTextJoinsItsKindAndMovesNoOther() {
    Source wine = Models.example("wine.goal");
    Map<String, Point> known = NetworkLayout.of(NetworkScene.of(wine));
    Scene scene = NetworkScene.of(wine.withText(wine.text() + "plant Z\nwarehouse Y"));
    Map<String, Point> corners = new HashMap<>(Placement.complete(scene, known));
    assertApart(Placement.draw(scene, corners).boxes());
    assertEquals(known.get("E").x(), corners.get("Z").x());
    corners.keySet().removeAll(Set.of("Y", "Z"));
    assertEquals(known, corners);
  }

  @Test
  void errorsMarkTheirElements() {
    Scene scene =
        NetworkScene.of(
            Models.of(
                "supply chain X\nsupplier A { supply much }\nlink A -> Z\nminimize c: mean(totalCost)"));
    assertEquals(List.of(Mark.ERROR, Mark.ERROR), scene.nodes().stream().map(Node::mark).toList());
    assertEquals(Element.of(Kind.UNKNOWN_SITE, "Z"), scene.nodes().get(1).element());
    assertEquals(Mark.ERROR, scene.edges().get(0).mark());
  }

  @Test
  void goalsStandInTheirLevelsBesideWhatTheyUse() {
    var goals = new GoalScene(Models.example("workshop.goal"));
    Drawing drawing = GoalLayout.of(goals.scene(), goals.levels());
    assertApart(drawing.boxes());
    List<String> bands = new ArrayList<>();
    for (Band band : drawing.bands()) {
      bands.add(band.title() + ":" + names(drawing, band.box()));
    }
    assertEquals(
        List.of(
            "Must hold:stock",
            "Priority 1:earnings",
            "Priority 2:workload",
            "Priority 3:delivery",
            "Priority 4:"),
        bands);
    Set<String> uses =
        drawing.edges().stream()
            .map(
                edge ->
                    drawing.nodes().get(edge.from()).element().name()
                        + ">"
                        + drawing.nodes().get(edge.to()).element().name())
            .collect(Collectors.toSet());
    assertEquals(
        Set.of(
            "timber>stock",
            "make>stock",
            "profit>earnings",
            "make>earnings",
            "hours>workload",
            "make>workload",
            "make>delivery",
            "orders>delivery"),
        uses);
  }
}
