package org.goalpost.report.portfolio;

import static org.goalpost.core.result.Cells.column;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.report.Illustrator;
import org.goalpost.report.chart.LineChart;
import org.goalpost.report.chart.Picture;

/** The pictures of portfolios and of reinsurance treaties. */
public final class PortfolioIllustrator implements Illustrator {
  private record Figure(String name, ToDoubleFunction<Solution> value) {
    double[] of(List<Solution> solutions) {
      return solutions.stream().mapToDouble(value).toArray();
    }
  }

  @Override
  public List<Picture> ofResult(Result result) {
    List<Solution> solutions = result.solutions();
    if (solutions.size() < 2 || !solutions.stream().allMatch(s -> holdings(s).isPresent())) {
      return List.of();
    }
    List<String> names = new ArrayList<>(result.objectives().keySet());
    names.sort(Comparator.comparing(name -> result.objectives().get(name) == Sense.MAXIMIZE));
    if (names.size() != 2 || result.complete().isEmpty()) {
      double[] numbers = IntStream.rangeClosed(1, solutions.size()).asDoubleStream().toArray();
      return List.of(Allocation.of("solution", numbers, allHoldings(solutions)));
    }
    Figure across = objective(names.get(0));
    Figure up = objective(names.get(1));
    List<Solution> along =
        solutions.stream().sorted(Comparator.comparingDouble(across.value())).toList();
    var curve = new LineChart.Series("frontier", across.of(along), up.of(along));
    return List.of(
        new LineChart("Frontier", across.name(), up.name(), List.of(curve)),
        Allocation.of(across.name(), across.of(along), allHoldings(along)));
  }

  @Override
  public List<Picture> ofSolution(Result result, int position, Optional<Path> model) {
    Solution solution = result.solutions().get(position);
    List<Picture> pictures = new ArrayList<>();
    table(solution, "growth", "period", "portfolio")
        .ifPresent(t -> pictures.add(growth("Value", t)));
    table(solution, "losses", "loss from", "to", "periods")
        .ifPresent(t -> pictures.add(new LossHistogram(column(t, 0), column(t, 1), column(t, 2))));
    table(solution, "backtest growth", "period", "portfolio")
        .ifPresent(t -> pictures.add(growth("Out of sample", t)));
    table(solution, "retention", "claim", "probability", "retained", "ceded")
        .ifPresent(
            t ->
                pictures.add(new LineChart("Treaty", "claim", "paid", curves(t, column(t, 0), 2))));
    return pictures;
  }

  private static Figure objective(String name) {
    return new Figure(name, solution -> solution.objectives().getOrDefault(name, Double.NaN));
  }

  private static Picture growth(String title, Table table) {
    List<String> periods = table.rows().stream().map(row -> row.get(0).toString()).toList();
    boolean dated = periods.get(0).indexOf('-') > 0;
    double[] times =
        periods.stream()
            .mapToDouble(
                period ->
                    dated
                        ? ChronoUnit.DAYS.between(date(periods.get(0)), date(period)) / 365.25
                        : Double.parseDouble(period))
            .toArray();
    String across = dated ? "years after " + periods.get(0) : "period";
    return new LineChart(title, across, "value of 1 invested", curves(table, times, 1));
  }

  private static LocalDate date(String dayOrMonth) {
    return LocalDate.parse(
        dayOrMonth.length() == "2024-01".length() ? dayOrMonth + "-01" : dayOrMonth);
  }

  private static List<LineChart.Series> curves(Table table, double[] across, int firstColumn) {
    return IntStream.range(firstColumn, table.columns().size())
        .mapToObj(c -> new LineChart.Series(table.columns().get(c), across, column(table, c)))
        .toList();
  }

  private static List<Table> allHoldings(List<Solution> solutions) {
    return solutions.stream().map(solution -> holdings(solution).orElseThrow()).toList();
  }

  private static Optional<Table> holdings(Solution solution) {
    return table(solution, "holdings", "asset", "weight");
  }

  /** The table of this name, if it has rows and its columns start as ours do. */
  private static Optional<Table> table(Solution solution, String name, String... first) {
    return Optional.ofNullable(solution.tables().get(name))
        .filter(table -> !table.rows().isEmpty())
        .filter(
            table -> table.columns().stream().limit(first.length).toList().equals(List.of(first)));
  }
}
