package org.goalpost.analysis.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.goalpost.analysis.Effort;
import org.goalpost.analysis.points.PointSet;
import org.goalpost.analysis.points.Space;
import org.goalpost.analysis.reduction.Reducer;
import org.goalpost.analysis.reduction.Reduction;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.Table;
import org.goalpost.core.text.Numbers;

/** Which objectives of some points are redundant, and what it costs to do with fewer. */
public final class ReductionStudy {
  /** Ranges further apart than this suggest different units. */
  private static final double UNLIKE_RANGES = 100;

  private final ReductionRequest request;
  private final Space space;
  private final List<String> names;
  private final Reducer reducer;
  private final Draft draft = new Draft();

  private ReductionStudy(PointSet set, ReductionRequest request, BooleanSupplier stop) {
    this.request = request;
    space = Space.of(List.of(set), request.normalize());
    names = space.names();
    reducer = Reducer.of(space.points(set), new Effort(stop));
  }

  /**
   * Reduces the objectives of a set.
   *
   * @throws InputException if the request does not fit it
   * @throws CancellationException soon after {@code stop} turns true
   */
  public static Study of(PointSet set, ReductionRequest request, BooleanSupplier stop) {
    int objectives = set.objectives().size();
    if (set.values().length < 2 || objectives < 2) {
      throw new InputException(
          SourceLocation.of(set.name()),
          "there is only one "
              + (objectives < 2 ? "objective" : "point")
              + ", so nothing to reduce",
          "Reduce a front with several objectives.");
    }
    int size = request.size().orElse(1);
    if (size < 1 || size > objectives) {
      throw new InputException(
          objectives + " objectives cannot be reduced to " + size,
          "Ask for 1 to " + objectives + ".");
    }
    ReductionStudy study = new ReductionStudy(set, request, stop);
    study.describe(study.reduce());
    study.listDrops();
    if (study.reducer.isExhaustive()) {
      study.listSizes();
    }
    study.explainErrors(set.values().length);
    return study.draft.done();
  }

  private Reduction reduce() {
    if (request.size().isPresent()) {
      int size = request.size().getAsInt();
      return request.aggregate()
          ? reducer.aggregate(size, request.measure())
          : reducer.best(size, request.measure());
    }
    return request.aggregate()
        ? reducer.aggregateWithin(request.error(), request.measure())
        : reducer.fewest(request.error(), request.measure());
  }

  private void describe(Reduction found) {
    double[][] weights = found.weights();
    List<String> formulas = formulas(found);
    List<String> dropped =
        all()
            .filter(j -> Arrays.stream(weights).allMatch(row -> row[j] == 0))
            .mapToObj(names::get)
            .toList();
    boolean proved = reducer.isExhaustive() && !request.aggregate();
    draft.fields.put("objectives", formulas);
    draft.fields.put("weights", Arrays.stream(weights).map(this::byName).toList());
    draft.fields.put("dropped", dropped);
    draft.fields.put("measure", request.measure().name().toLowerCase(Locale.ROOT));
    draft.fields.put("error", request.measure().of(found));
    putErrors(draft.fields, found);
    draft.fields.put("proved", proved);
    draft.fields.put("normalized", request.normalize());
    if (weights.length == names.size()) {
      draft.sentences.add("Keep all " + names.size() + " objectives.");
    } else if (request.aggregate()) {
      draft.sentences.add(
          "Merge the %d objectives into %d: %s."
              .formatted(names.size(), weights.length, String.join("; ", formulas)));
    } else {
      draft.sentences.add(
          "Keep %s; drop %s.".formatted(String.join(", ", formulas), String.join(", ", dropped)));
    }
    draft.sentences.add(
        found.maximumError() == 0
            ? "Nothing is lost: the same points dominate each other as before."
            : "The maximum error is %s, and the average error %s."
                .formatted(
                    Numbers.readable(found.maximumError()),
                    Numbers.readable(found.averageError())));
    draft.sentences.add(proved ? proof() : "The search is greedy, so a better answer may exist.");
  }

  private String proof() {
    String measure = request.measure().name().toLowerCase(Locale.ROOT);
    return request.size().isPresent()
        ? "No other choice of as many objectives has a smaller " + measure + " error."
        : "No fewer of them keep the %s error within %s."
            .formatted(measure, Numbers.readable(request.error()));
  }

  private void listDrops() {
    List<List<Object>> rows = new ArrayList<>();
    Map<String, Object> fields = new LinkedHashMap<>();
    List<String> redundant = new ArrayList<>();
    for (int dropped : all().toArray()) {
      Reduction rest = reducer.keep(all().filter(j -> j != dropped).toArray());
      rows.add(List.of(names.get(dropped), rest.maximumError(), rest.averageError()));
      fields.put(names.get(dropped), putErrors(new LinkedHashMap<>(), rest));
      if (rest.maximumError() == 0) {
        redundant.add(names.get(dropped));
      }
    }
    draft.fields.put("redundant", redundant);
    draft.fields.put("droppingOne", fields);
    draft.tables.put("Dropping one objective", table(List.of("objective"), rows));
    draft.sentences.add(
        switch (redundant.size()) {
          case 0 -> "No objective is redundant: dropping any one changes which points dominate.";
          case 1 -> redundant.get(0) + " is redundant: it can be dropped with no error.";
          default ->
              String.join(", ", redundant)
                  + " are redundant: any one of them can be dropped with no error.";
        });
  }

  private void listSizes() {
    List<List<Object>> rows = new ArrayList<>();
    for (int size = names.size() - 1; size >= 1; size--) {
      Reduction best = reducer.best(size, request.measure());
      String kept = String.join(", ", formulas(best));
      rows.add(List.of(size, kept, best.maximumError(), best.averageError()));
    }
    draft.tables.put("Best choice of each size", table(List.of("size", "keep"), rows));
  }

  private void explainErrors(int points) {
    draft.fields.put("points", points);
    draft.sentences.add(
        "An error is the most by which a point that now looks as good as another is in fact worse, "
            + (request.normalize()
                ? "as a share of the objective's range"
                : "in the objective's units")
            + ". All this holds for these "
            + Numbers.count(points, "point")
            + " only.");
    DoubleSummaryStatistics ranges =
        all().mapToDouble(space::range).filter(range -> range > 0).summaryStatistics();
    if (!request.normalize() && ranges.getMax() > UNLIKE_RANGES * ranges.getMin()) {
      draft.warnings.add(
          "The objectives' ranges run from %s to %s, so the widest decides the errors. If their"
                  .formatted(Numbers.readable(ranges.getMin()), Numbers.readable(ranges.getMax()))
              + " units differ, normalise them.");
    }
  }

  private List<String> formulas(Reduction reduction) {
    return Arrays.stream(reduction.weights()).map(this::formula).toList();
  }

  /** A sum to minimise, in the user's own objectives; or the name of one that is left alone. */
  private String formula(double[] weights) {
    int[] used = all().filter(j -> weights[j] > 0).toArray();
    if (used.length == 1) {
      return names.get(used[0]);
    }
    StringBuilder sum = new StringBuilder("minimize");
    for (int j : used) {
      sum.append(space.isMaximized(j) ? " - " : j == used[0] ? " " : " + ")
          .append(Numbers.readable(weights[j] / space.unit(j)).replace(",", ""))
          .append(" * ")
          .append(names.get(j));
    }
    return sum.toString();
  }

  private Map<String, Double> byName(double[] weights) {
    Map<String, Double> named = new LinkedHashMap<>();
    all().filter(j -> weights[j] > 0).forEach(j -> named.put(names.get(j), weights[j]));
    return named;
  }

  private IntStream all() {
    return IntStream.range(0, names.size());
  }

  private static Table table(List<String> first, List<List<Object>> rows) {
    List<String> columns = new ArrayList<>(first);
    columns.addAll(List.of("maximum error", "average error"));
    return new Table(columns, rows);
  }

  private static Map<String, Object> putErrors(Map<String, Object> fields, Reduction reduction) {
    fields.put("maximumError", reduction.maximumError());
    fields.put("averageError", reduction.averageError());
    return fields;
  }
}
