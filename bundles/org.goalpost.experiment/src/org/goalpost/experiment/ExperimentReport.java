package org.goalpost.experiment;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.goalpost.core.Table;
import org.goalpost.core.text.Numbers;
import org.goalpost.experiment.Contest.Entry;
import org.goalpost.report.HtmlPage;
import org.goalpost.report.chart.BoxPlot;
import org.goalpost.report.chart.BoxPlot.Sample;
import org.goalpost.report.chart.Ink;
import org.goalpost.report.sheet.Sheet;

/** The scores of an experiment, and a box plot of each case, as one web page. */
final class ExperimentReport {
  private static final int PLOT_WIDTH = 520;

  private ExperimentReport() {}

  static String of(Plan plan, List<Contest> contests, Standings standings) {
    HtmlPage page = new HtmlPage(plan.name());
    page.aside(
        "%s on %s."
            .formatted(
                Numbers.count(plan.contenders().size(), "method"),
                Numbers.count(contests.size(), "case")));
    page.verdict(standings.explanation());
    standings.warnings().forEach(page::warning);
    page.table("Scores", Sheet.of(standings.overview()));
    page.aside(
        "In each case, every objective is scaled from 0 at the best value of any run to 1 at the"
            + " worst, and the reference point lies at 1.1. A box spans the middle half of the runs"
            + " and marks their median; it is green where no other method is significantly better.");
    contests.forEach(contest -> add(page, contest));
    return page.html();
  }

  private static void add(HtmlPage page, Contest contest) {
    page.heading(contest.task().label());
    List<Sample> samples = new ArrayList<>();
    List<List<Object>> rows = new ArrayList<>();
    for (Entry entry : contest.entries()) {
      if (entry.score().isPresent()) {
        int score = entry.score().getAsInt();
        String name = entry.contender().label();
        Sample sample = new Sample(name, entry.volumes(), score == 0 ? Ink.GOOD : Ink.ACCENT);
        double[] seconds = entry.runs().stream().mapToDouble(m -> m.run().seconds()).toArray();
        String time = Numbers.seconds(StatUtils.percentile(seconds, 50));
        samples.add(sample);
        rows.add(List.of(name, score, seconds.length, sample.quantile(0.5), time));
      }
    }
    if (samples.isEmpty()) {
      page.warning("Every run failed.");
      return;
    }
    List<String> columns = List.of("method", "score", "runs", "median", "median time");
    page.row(
        () -> {
          page.picture(new BoxPlot("Runs", "hypervolume", samples), PLOT_WIDTH);
          page.table("Figures", Sheet.of(new Table(columns, rows)));
        });
    page.aside(
        (contest.exact()
                ? "The hypervolumes are exact."
                : "Each hypervolume is estimated from "
                    + Numbers.count(Contest.SAMPLES, "sample")
                    + ".")
            + (samples.size() > 1
                ? " Kruskal-Wallis: p = " + Numbers.readable(contest.p()) + "."
                : ""));
  }
}
