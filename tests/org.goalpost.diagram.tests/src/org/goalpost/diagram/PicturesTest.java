package org.goalpost.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.diagram.scene.Edge;
import org.goalpost.diagram.scene.NetworkScene;
import org.goalpost.diagram.scene.Overlay;
import org.goalpost.diagram.scene.Scene;
import org.goalpost.engine.Engine;
import org.goalpost.io.run.Request;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.report.HtmlReport;
import org.goalpost.report.chart.Picture;
import org.goalpost.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PicturesTest {
  /** P is the cheaper plant, and is full in a good year: 80 of a demand of 100; else 40 of 40. */
  private static final String TWO_YEARS =
      """
      supply chain Two
      scenarios year { good 0.25, bad 0.75 }
      supplier A { supply 200 }
      plant P { investment 10, capacity 80 }
      plant Q { investment 9000, capacity 80 }
      customer C { demand [100, 40] by year, shortage 50 }
      link A -> P cost 1
      link A -> Q cost 1
      link P -> C cost 1
      link Q -> C cost 1
      minimize cost: mean(totalCost)
      """;

  @TempDir Path folder;
  private final List<Diagnostic> warnings = new ArrayList<>();

  private String export(Path model) throws Exception {
    var out = new ByteArrayOutputStream();
    new SvgFormat()
        .export(model, ParsedModel.of(ModelText.read(model)).compile(), out, warnings::add);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static List<String> texts(String svg) throws Exception {
    NodeList found =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getElementsByTagName("text");
    return IntStream.range(0, found.getLength())
        .mapToObj(i -> found.item(i).getTextContent())
        .toList();
  }

  private static List<String> figures(Solution solution, Optional<String> scenario) {
    Scene scene = new Overlay(solution, scenario).onNetwork(NetworkScene.of(Models.of(TWO_YEARS)));
    List<String> figures = new ArrayList<>();
    scene.nodes().forEach(node -> figures.add(node.outcome().note() + node.lines()));
    figures.add(scene.edges().stream().map(Edge::label).toList().toString());
    return figures;
  }

  @Test
  void theWinePictureHasEverySiteAndEveryCost() throws Exception {
    List<String> texts = texts(export(Repository.example("wine.goal")));
    List<String> links =
        Files.readAllLines(Repository.example("wine.goal")).stream()
            .filter(line -> line.startsWith("link"))
            .toList();
    assertEquals(28, links.size());
    for (String link : links) {
      String[] words = link.split(" ");
      assertTrue(texts.containsAll(List.of(words[1], words[3], words[5])), link);
    }
    assertTrue(texts.stream().noneMatch(text -> text.contains("…")), texts.toString());
  }

  @Test
  void namesStayText() throws Exception {
    Path model =
        Files.writeString(
            folder.resolve("m.goal"),
            TWO_YEARS.replace("Q", "\"<b>&\\\"]]>\u0001\"").replace("Two", "\"</title>\""));
    assertTrue(
        texts(export(model))
            .containsAll(List.of("<b>&\"]]> ", "</title>: links show their unit cost")));
  }

  @Test
  void positionsAreUsedAndTheirLossCostsNothingElse() throws Exception {
    Path model = Files.writeString(folder.resolve("m.goal"), TWO_YEARS);
    String automatic = export(model);
    Path layout = folder.resolve("m.goal.layout");
    Files.writeString(layout, "{\"format\": 1, \"sites\": {\"A\": [1234, 567]}}");
    assertTrue(export(model).contains("<rect x=\"1234\" y=\"567\""));
    assertEquals(List.of(), warnings);
    Files.writeString(layout, "{\"form");
    assertEquals(automatic, export(model));
    assertEquals(1, warnings.size());
  }

  @Test
  void aSolutionIsDrawnByScenarioAndOnAverage() throws Exception {
    Path model = Files.writeString(folder.resolve("m.goal"), TWO_YEARS);
    Result result = Engine.solve(Request.of(model));
    Solution solution = result.solutions().get(0);
    assertEquals(
        List.of(
            "[ships 80 of 200, 40% of supply]",
            "open[uses 80 of 80, 100% of capacity]",
            "closed[]",
            "short[receives 80, short by 20]",
            "[80, , 80, ]"),
        figures(solution, Optional.of("good")));
    assertEquals("served[receives 40]", figures(solution, Optional.of("bad")).get(3));
    assertEquals(
        List.of(
            "[ships 50 of 200, 25% of supply]",
            "open[uses 50 of 80, 62.5% of capacity]",
            "closed[]",
            "short[receives 50, short by 5]",
            "[50, , 50, ]"),
        figures(solution, Optional.empty()));
    assertTrue(HtmlReport.of(result, Optional.of(model)).contains("Network"));
    assertEquals(List.of(), new DiagramIllustrator().ofSolution(result, 0, Optional.empty()));
  }

  @Test
  void anUnlimitedSupplierThatMayFailHasNoLimitOnAverage() throws Exception {
    Path model =
        Files.writeString(
            folder.resolve("m.goal"), TWO_YEARS.replace("supply 200", "reliability 0.9"));
    Solution solution = Engine.solve(Request.of(model)).solutions().get(0);
    assertEquals("[ships 45]", figures(solution, Optional.empty()).get(0));
    assertEquals("[has no supply]", figures(solution, Optional.of("bad, A fails")).get(0));
  }

  @Test
  void aGoalDiagramSaysWhichGoalsAreMet() throws Exception {
    Path model =
        Files.writeString(
            folder.resolve("m.goal"),
            "model M\nvar x >= 0 <= 6\ngoal some: x >= 2\ngoal much: x >= 10 priority 2\ngoal each[i in 5..7]: x >= i priority 3\nmaximize twice: 2 * x");
    var picture =
        (Picture.Svg)
            new DiagramIllustrator()
                .ofSolution(Engine.solve(Request.of(model)), 0, Optional.of(model))
                .get(0);
    List<String> texts = texts(picture.text());
    assertTrue(
        texts.containsAll(
            List.of("Priority 3", "met", "missed by 4", "1 of 3 missed", "12", "x ≥ 10")),
        texts.toString());
  }
}
