package org.goalpost.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.Table;
import org.goalpost.core.method.Status;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.result.ConflictMember;
import org.goalpost.core.result.GoalOutcome;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.report.chart.LineChart;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class HtmlReportTest {
  private static final String MARKUP = "</title></svg><script>document.write('x')</script>\"&'";

  @Test
  void eachDotStandsWhereItsValuesSay() throws Exception {
    List<double[]> points =
        List.of(new double[] {0, 80}, new double[] {1, 20}, new double[] {4, 0});
    NodeList dots = charts(html(Samples.of(points))).get(0).getElementsByTagName("circle");

    assertEquals(3, dots.getLength());
    assertEquals(0.25, share(dots, "cx"), 0.001);
    assertEquals(0.75, share(dots, "cy"), 0.001);
    assertTrue(place(dots, 0, "cx") < place(dots, 2, "cx"), "More is to the right");
    assertTrue(place(dots, 0, "cy") < place(dots, 2, "cy"), "and higher");
    assertEquals("Solution 2\nf0 1\nf1 20", dots.item(1).getTextContent());
  }

  @Test
  void usersTextStaysTextEverywhereAndNothingIsFetched() throws Exception {
    String html = html(marked());

    assertFalse(html.contains("<script"));
    assertFalse(Pattern.compile("(src|href)=\"(?!data:)|url\\(|@import").matcher(html).find());
    assertFalse(charts(html).isEmpty(), "Each is well-formed XML");
    assertTrue(html.contains("<h1>&lt;/title&gt;&lt;/svg&gt;&lt;script&gt;"));
  }

  @Test
  void aConflictIsListedWithItsLines() {
    Result infeasible =
        Samples.sphere(1, 2)
            .withSolutions(Status.INFEASIBLE, List.of())
            .withConflict(
                List.of(new ConflictMember("x <= 1", new SourceLocation("m.goal", 7, 1))));

    String html = html(infeasible);

    assertTrue(html.contains("<td>x &lt;= 1</td><td class=\"number\">7</td>"), html);
    assertFalse(html.contains("<svg"));
  }

  @Test
  void aLargeResultMakesAModestPageThatSaysWhatItLeftOut() {
    String html = html(Samples.sphere(20_000, 3));

    assertTrue(html.contains("the first 2,000 of 20,000 rows"));
    assertEquals(3, html.split("<details", -1).length - 1, "The best in each objective");
    assertTrue(html.length() < 3_000_000, html.length() + " characters");
  }

  @Test
  void valuesThatAreEqualHugeOrMissingStillMakeCharts() throws Exception {
    for (double[] values :
        new double[][] {
          {5, 5}, {0, 0}, {-1e300, 1e300}, {1e-300, 2e-300}, {1, Double.NaN}, {1, 1 + 1e-15}
        }) {
      String html =
          html(Samples.of(List.of(new double[] {values[0], 1, 2}, new double[] {values[1], 2, 1})));
      assertEquals(6, charts(html).size(), "Three pairs, the parallel axes and two sets of bars");
      assertFalse(html.contains("NaN"));
    }
  }

  @Test
  void aLineChartLeavesOutWhatIsNotFiniteAndNamesItsCurves() throws Exception {
    double[] x = {0, 1, 2};
    HtmlPage page = new HtmlPage("Curves");
    page.picture(
        new LineChart(
            "Dose",
            "dose",
            "volume",
            List.of(
                new LineChart.Series("target", x, new double[] {3, 2, 1}),
                new LineChart.Series("organ", x, new double[] {1, Double.NaN, 0}))),
        500);

    Document chart = charts(page.html()).get(0);

    NodeList curves = chart.getElementsByTagName("polyline");
    assertEquals(6, ((Element) curves.item(0)).getAttribute("points").split(" ").length);
    assertEquals(4, ((Element) curves.item(1)).getAttribute("points").split(" ").length);
    assertTrue(chart.getDocumentElement().getTextContent().contains("targetorgan"));
  }

  @Test
  @Tag("slow")
  void aBrowserFindsTheSameChartsAndNoScript(@TempDir Path folder) throws Exception {
    Path chromium = Path.of("/usr/bin/chromium");
    assumeTrue(Files.isExecutable(chromium), "Chromium is not installed");
    String html = html(marked());
    Path page = Files.writeString(folder.resolve("report.html"), html);
    Path dump = folder.resolve("dom.html");
    Process browser =
        new ProcessBuilder(
                chromium.toString(),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--no-proxy-server",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString())
            .redirectOutput(dump.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertTrue(browser.waitFor(3, TimeUnit.MINUTES));
    } finally {
      browser.destroyForcibly();
    }

    String dom = Files.readString(dump);
    assertEquals(charts(html).size(), dom.split("<svg viewBox", -1).length - 1);
    assertFalse(dom.replaceAll("=\"[^\"]*\"", "").contains("<script"));
  }

  /** Markup in every place that holds a user's text. */
  private static Result marked() {
    Map<String, Table> tables =
        Map.of(MARKUP, new Table(List.of(MARKUP), List.of(List.of(MARKUP + "\0\uffff\ud800"))));
    List<Solution> solutions = new ArrayList<>();
    for (double value = 1; value < 3; value++) {
      solutions.add(
          new Solution(
              MARKUP,
              false,
              OptionalDouble.of(0.1),
              Map.of(MARKUP, value),
              List.of(value),
              List.of(
                  new GoalOutcome(
                      MARKUP + "\0", 1, "<=", 1, value, value - 1, OptionalDouble.empty())),
              Map.of(MARKUP, value),
              Map.of(MARKUP, value + MARKUP),
              tables));
    }
    return new Result(
        MARKUP,
        MARKUP,
        MARKUP,
        1,
        Status.FEASIBLE,
        Optional.empty(),
        Map.of(MARKUP, Sense.MAXIMIZE),
        solutions,
        tables,
        List.of(new ConflictMember(MARKUP, SourceLocation.NONE)),
        List.of(MARKUP),
        List.of(MARKUP));
  }

  private static String html(Result result) {
    return HtmlReport.of(result, Optional.empty());
  }

  private static List<Document> charts(String html) throws Exception {
    List<Document> charts = new ArrayList<>();
    for (MatchResult svg : Pattern.compile("(?s)<svg .*?</svg>").matcher(html).results().toList()) {
      charts.add(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(svg.group()))));
    }
    return charts;
  }

  private static double share(NodeList dots, String axis) {
    return (place(dots, 1, axis) - place(dots, 0, axis))
        / (place(dots, 2, axis) - place(dots, 0, axis));
  }

  private static double place(NodeList dots, int index, String axis) {
    return Double.parseDouble(((Element) dots.item(index)).getAttribute(axis));
  }
}
