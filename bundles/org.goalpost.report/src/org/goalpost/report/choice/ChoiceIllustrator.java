package org.goalpost.report.choice;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.goalpost.core.Table;
import org.goalpost.core.result.Result;
import org.goalpost.core.result.Solution;
import org.goalpost.report.Illustrator;
import org.goalpost.report.chart.Picture;

/** Draws what the ranking methods and the trade-off dialogue find in a choice. */
public final class ChoiceIllustrator implements Illustrator {
  private static final List<String> METHODS = List.of("rank", "dea", "maximin", "tradeoff");
  private static final String RANKS = "ranks by ";

  @Override
  public List<Picture> ofSolution(Result result, int position, Optional<Path> model) {
    if (!METHODS.contains(result.method())) {
      return List.of();
    }
    Solution solution = result.solutions().get(position);
    String picked = solution.summary().getOrDefault("pick", "");
    List<Picture> pictures = new ArrayList<>();
    if (!rows(solution, "ranking").isEmpty()) {
      pictures.add(new RankingBars(rows(solution, "ranking")));
    }
    solution
        .tables()
        .forEach(
            (name, table) -> {
              if (name.startsWith(RANKS)) {
                pictures.add(new RankLines(name.substring(RANKS.length()), table));
              }
            });
    List<List<Object>> listed =
        rows(solution, solution.tables().containsKey("ranking") ? "ranking" : "considered");
    List<String> leading = listed.stream().map(row -> row.get(0).toString()).toList();
    grouped(rows(solution, "distributions"), 0)
        .forEach(
            (criterion, rows) ->
                pictures.add(new Staircases(criterion, grouped(rows, 1), picked, leading)));
    Map<String, List<DominanceGraph.Edge>> graphs = new LinkedHashMap<>();
    if (solution.tables().containsKey("dominance")) {
      graphs.put("On all criteria together", edges(rows(solution, "dominance"), 0));
    }
    grouped(rows(solution, "dominance by criterion"), 0)
        .forEach(
            (criterion, rows) ->
                graphs.put(
                    "On " + criterion + " (violet: only if averse to risk)", edges(rows, 1)));
    if (!graphs.isEmpty()) {
      pictures.add(new DominanceGraph(graphs, leading, picked));
    }
    return pictures;
  }

  private static List<DominanceGraph.Edge> edges(List<List<Object>> rows, int from) {
    return rows.stream()
        .map(
            row ->
                new DominanceGraph.Edge(
                    row.get(from).toString(),
                    row.get(from + 1).toString(),
                    row.size() > from + 2 && row.get(from + 2).equals("second")))
        .toList();
  }

  private static List<List<Object>> rows(Solution solution, String table) {
    return Optional.ofNullable(solution.tables().get(table)).map(Table::rows).orElse(List.of());
  }

  private static Map<String, List<List<Object>>> grouped(List<List<Object>> rows, int column) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> row.get(column).toString(), LinkedHashMap::new, Collectors.toList()));
  }
}
