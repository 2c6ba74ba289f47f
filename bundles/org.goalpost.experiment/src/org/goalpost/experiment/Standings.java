package org.goalpost.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.goalpost.core.Table;
import org.goalpost.core.text.Numbers;
import org.goalpost.experiment.Contest.Entry;
import org.goalpost.experiment.Contest.Measured;
import org.goalpost.experiment.Outcome.Failed;
import org.goalpost.io.AtomicFile;
import org.goalpost.io.table.CsvWriter;

/** The scores of a whole experiment, as tables and as files. */
public final class Standings {
  /** The page to read first, in the experiment's folder. */
  public static final String REPORT = "report.html";

  private final Plan plan;
  private final List<Contest> contests;

  Standings(Plan plan, List<Contest> contests) {
    this.plan = plan;
    this.contests = contests;
  }

  /** How to read a score. */
  public String explanation() {
    return "A score counts the other methods whose hypervolume is significantly higher, so lower is"
        + " better (Kruskal-Wallis and Conover-Iman at %s, %s)."
            .formatted(
                Numbers.exact(plan.significance()), Numbers.count(plan.seeds().size(), "seed"));
  }

  /** A row for each case and a column for each contender, and the totals below several. */
  public Table overview() {
    List<String> columns = new ArrayList<>(List.of("case"));
    plan.contenders().forEach(contender -> columns.add(contender.label()));
    List<List<Object>> rows = new ArrayList<>();
    for (Contest contest : contests) {
      List<Object> row = new ArrayList<>(List.of(contest.task().label()));
      contest.entries().forEach(entry -> row.add(score(entry, "failed")));
      rows.add(row);
    }
    if (contests.size() > 1) {
      List<Object> totals = new ArrayList<>(List.of("total"));
      IntStream.range(0, plan.contenders().size()).forEach(k -> totals.add(total(k)));
      rows.add(totals);
    }
    return new Table(columns, rows);
  }

  /** What went wrong, and what makes the scores say less than they seem to. */
  public List<String> warnings() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Failed failed : failures()) {
      Trial trial = failed.trial();
      String where = trial.task().label() + ", " + trial.contender().label();
      counts.merge(where + ": " + failed.cause(), 1, Integer::sum);
    }
    List<String> warnings = new ArrayList<>();
    counts.forEach((what, n) -> warnings.add(Numbers.count(n, "run") + " failed on " + what));
    if (plan.seeds().size() < 5 && plan.contenders().size() > 1) {
      warnings.add("With fewer than 5 seeds, the tests are rough and miss most differences.");
    }
    return warnings;
  }

  /** The command's exit status: 0, or the worst of the runs that failed. */
  public int exitStatus() {
    return failures().stream().mapToInt(Failed::exitStatus).max().orElse(0);
  }

  void write(Path folder) {
    AtomicFile.write(folder.resolve("scores.csv"), out -> CsvWriter.write(scores(), out));
    AtomicFile.write(folder.resolve("runs.csv"), out -> CsvWriter.write(runs(), out));
    AtomicFile.writeText(folder.resolve(REPORT), ExperimentReport.of(plan, contests, this));
  }

  static Object score(Entry entry, String none) {
    return entry.score().isPresent() ? (Object) entry.score().getAsInt() : none;
  }

  /** No timings, so that the same runs always give the same file. */
  private Table scores() {
    List<List<Object>> rows = new ArrayList<>();
    for (Contest contest : contests) {
      for (Entry entry : contest.entries()) {
        double[] volumes = entry.volumes();
        List<Object> row = new ArrayList<>();
        row.addAll(List.of(contest.task().label(), entry.contender().label(), score(entry, "")));
        row.addAll(List.of(volumes.length, entry.failures().size()));
        if (volumes.length == 0) {
          row.addAll(List.of("", "", ""));
        } else {
          double mean = Arrays.stream(volumes).average().orElseThrow();
          row.addAll(List.of(StatUtils.percentile(volumes, 50), mean, contest.scaled(mean)));
        }
        rows.add(row);
      }
    }
    return new Table(
        List.of(
            "case",
            "method",
            "score",
            "runs",
            "failed",
            "median hypervolume",
            "mean hypervolume",
            "scaled mean"),
        rows);
  }

  private Table runs() {
    List<List<Object>> rows = new ArrayList<>();
    for (Contest contest : contests) {
      for (Entry entry : contest.entries()) {
        for (Measured measured : entry.runs()) {
          var run = measured.run();
          int solutions = run.front().map(front -> front.values().length).orElse(0);
          String file = RunFolder.NAME + "/" + run.trial().fileName();
          rows.add(
              row(
                  run.trial(),
                  run.status(),
                  solutions,
                  measured.hypervolume(),
                  run.seconds(),
                  file,
                  ""));
        }
        entry
            .failures()
            .forEach(f -> rows.add(row(f.trial(), "failed", "", "", "", "", f.cause())));
      }
    }
    return new Table(
        List.of(
            "case",
            "method",
            "seed",
            "status",
            "solutions",
            "hypervolume",
            "seconds",
            "file",
            "failure"),
        rows);
  }

  private static List<Object> row(Trial trial, Object... rest) {
    List<Object> row =
        new ArrayList<>(List.of(trial.task().label(), trial.contender().label(), trial.seed()));
    row.addAll(Arrays.asList(rest));
    return row;
  }

  /** A contender that is missing from a case has no total, which would flatter it. */
  private Object total(int contender) {
    var scores =
        contests.stream().map(contest -> contest.entries().get(contender).score()).toList();
    return scores.stream().allMatch(score -> score.isPresent())
        ? (Object) scores.stream().mapToInt(score -> score.getAsInt()).sum()
        : "";
  }

  private List<Failed> failures() {
    return contests.stream()
        .flatMap(contest -> contest.entries().stream())
        .flatMap(entry -> entry.failures().stream())
        .toList();
  }
}
