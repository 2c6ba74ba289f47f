package org.goalpost.report;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.core.text.Numbers;
import org.goalpost.io.result.Verdict;
import org.goalpost.report.chart.Bars;
import org.goalpost.report.chart.Cloud;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.chart.ParallelPlot;
import org.goalpost.report.chart.Picture;
import org.goalpost.report.chart.Plot;
import org.goalpost.report.chart.ScatterPlot;
import org.goalpost.report.chart.Surface;
import org.goalpost.report.sheet.Comparison;
import org.goalpost.report.sheet.Sheet;
import org.goalpost.report.sheet.Sheets;

/** A result as one self-contained web page, with the workbench's charts as SVG. */
public final class HtmlReport {
  /** With more solutions than this, only the featured ones are set out in detail. */
  private static final int MOST_DETAILED = 60;

  private static final int MOST_FEATURED = 12;
  private static final int MOST_SCATTERS = 6;
  private static final int HALF = 530;

  private final Result result;
  private final Optional<Path> model;
  private final List<Integer> marked;
  private final Cloud cloud;
  private final HtmlPage page;

  private HtmlReport(Result result, Optional<Path> model, List<Integer> marked) {
    this.result = result;
    this.model = model;
    this.marked = marked.subList(0, Math.min(MOST_FEATURED, marked.size()));
    cloud = Cloud.of(result);
    page = new HtmlPage(result.model());
  }

  /**
   * The report of a result.
   *
   * @param model the file that was solved; absent if it has changed or gone
   */
  public static String of(Result result, Optional<Path> model) {
    return of(result, model, List.of(), List.of());
  }

  /** The same, with some solutions marked and set out first, and further warnings at the top. */
  public static String of(
      Result result, Optional<Path> model, List<Integer> marked, List<String> warnings) {
    HtmlReport report = new HtmlReport(result, model, marked);
    report.summary(warnings);
    report.overview();
    report.solutions();
    return report.page.html();
  }

  /** How a result was made, in one line. */
  public static String provenance(Result result) {
    String solver = result.solver().isEmpty() ? "" : " on " + result.solver();
    return result.method() + solver + ", " + Numbers.seconds(result.seconds());
  }

  private void summary(List<String> warnings) {
    page.aside("Goalpost report: " + provenance(result));
    page.verdict(Verdict.of(result));
    warnings.forEach(page::warning);
    result.warnings().forEach(page::warning);
    result.notes().stream().filter(Result::isNotice).forEach(page::warning);
    result.notes().stream().filter(note -> !Result.isNotice(note)).forEach(page::aside);
    if (!result.conflict().isEmpty()) {
      page.heading("Conflict");
      page.table("", Sheets.conflict(result));
    }
  }

  private void overview() {
    int count = cloud.dimensions().size();
    if (cloud.size() > 1 && count > 1) {
      page.heading("Trade-offs");
      page.row(
          () -> {
            for (int across = 0, drawn = 0; across < count; across++) {
              for (int up = across + 1; up < count && drawn < MOST_SCATTERS; up++, drawn++) {
                scatter(across, up);
              }
            }
            if (count > 2) {
              Layout layout = (surface, w, h) -> new ParallelPlot(cloud, w, h, surface);
              plot("Parallel coordinates", count > 4 ? 2 * HALF : HALF, layout);
            }
          });
    }
    Gallery gallery = Gallery.of(result);
    if (!gallery.equals(Gallery.EMPTY) || !result.tables().isEmpty()) {
      page.heading("The run as a whole");
      show(gallery, Sheets.titled(result.tables()));
    }
  }

  private void solutions() {
    if (cloud.size() > 1) {
      page.heading("Solutions");
      page.table("", Sheets.solutions(result, cloud.dimensions()));
    }
    if (marked.size() > 1) {
      page.heading("Side by side");
      page.table("", Comparison.of(result, marked.get(0), marked.get(1)));
    }
    if (cloud.size() == 0) {
      return;
    }
    page.heading(cloud.size() == 1 ? "The solution" : "In detail");
    Set<Integer> featured = new LinkedHashSet<>(marked);
    cloud.dimensions().forEach(dimension -> dimension.best().ifPresent(featured::add));
    if (featured.isEmpty() || cloud.size() <= MOST_DETAILED) {
      featured.add(0);
    }
    Set<Integer> detailed = new LinkedHashSet<>(marked);
    if (cloud.size() <= MOST_DETAILED) {
      IntStream.range(0, cloud.size()).forEach(detailed::add);
    } else {
      detailed.addAll(featured);
      page.aside("Only a few are set out here. The saved result has the details of all.");
    }
    int first = detailed.iterator().next();
    for (int position : detailed) {
      String title = cloud.describe(position).replaceFirst("\n", ": ").replace("\n", ", ");
      page.folder(title, position == first, () -> solution(position, featured.contains(position)));
    }
  }

  private void solution(int position, boolean featured) {
    Solution solution = result.solutions().get(position);
    if (!solution.label().isEmpty()) {
      page.aside(solution.label());
    }
    solution.summary().forEach((key, text) -> page.aside(key + ": " + text));
    page.picture(Bars.of(solution, position, cloud.dimensions()), HALF);
    show(featured ? Gallery.of(result, position, model) : Gallery.EMPTY, Sheets.details(solution));
  }

  private void show(Gallery gallery, Map<String, Sheet> sheets) {
    gallery.faults().forEach(page::warning);
    page.row(() -> gallery.pictures().forEach(picture -> page.picture(picture, HALF)));
    page.row(() -> sheets.forEach(page::table));
  }

  private void scatter(int across, int up) {
    String title =
        cloud.dimensions().get(up).name() + " against " + cloud.dimensions().get(across).name();
    plot(title, HALF, (surface, w, h) -> new ScatterPlot(cloud, across, up, w, h, surface));
  }

  private void plot(String title, int width, Layout layout) {
    page.picture(new Still(title, layout, cloud, marked), width, cloud::describe);
  }

  private interface Layout {
    Plot at(Surface ruler, int width, int height);
  }

  /** A plot with nothing brushed. */
  private record Still(String title, Layout layout, Cloud cloud, List<Integer> marked)
      implements Picture.Drawing {
    @Override
    public int height(int width, Surface ruler) {
      return 360;
    }

    @Override
    public void draw(Surface surface, int width, int height) {
      Plot plot = layout.at(surface, width, height);
      plot.drawGround(surface);
      plot.drawKept(surface, cloud.all());
      for (int k = marked.size() - 1; k >= 0; k--) {
        plot.mark(surface, marked.get(k), k == 0 ? Ink.SELECTED : Ink.TEXT);
      }
    }
  }
}
