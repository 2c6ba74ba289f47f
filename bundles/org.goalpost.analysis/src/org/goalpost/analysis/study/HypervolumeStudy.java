package org.goalpost.analysis.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.analysis.Effort;
import org.goalpost.analysis.indicator.Closeness;
import org.goalpost.analysis.indicator.Estimate;
import org.goalpost.analysis.indicator.Hypervolume;
import org.goalpost.analysis.points.PointSet;
import org.goalpost.analysis.points.Space;
import org.goalpost.core.InputException;
import org.goalpost.core.Table;
import org.goalpost.core.text.Numbers;

/** The hypervolume of some sets, together and apart, and how near each comes to a front. */
public final class HypervolumeStudy {
  private static final double Z_95 = 1.96;

  private final List<PointSet> sets;
  private final HypervolumeRequest request;
  private final BooleanSupplier stop;
  private final Space space;
  private final double[] givenReference;
  private final double[] reference;
  private final double[][] all;
  private final Draft draft = new Draft();

  private HypervolumeStudy(List<PointSet> sets, HypervolumeRequest request, BooleanSupplier stop) {
    this.sets = sets;
    this.request = request;
    this.stop = stop;
    List<PointSet> framed = Stream.concat(sets.stream(), request.front().stream()).toList();
    space = Space.of(framed, request.normalize());
    givenReference = givenReference();
    reference = space.point(givenReference);
    all = sets.stream().map(space::points).flatMap(Arrays::stream).toArray(double[][]::new);
  }

  /**
   * Measures one or more sets.
   *
   * @throws InputException if the request does not fit them
   * @throws CancellationException soon after {@code stop} turns true
   */
  public static Study of(List<PointSet> sets, HypervolumeRequest request, BooleanSupplier stop) {
    HypervolumeStudy study = new HypervolumeStudy(sets, request, stop);
    Estimate whole = study.measureAll();
    if (sets.size() > 1 || request.front().isPresent()) {
      study.compareSets(whole);
    }
    if (request.contributions()) {
      study.listContributions();
    }
    return study.draft.done();
  }

  private double[] givenReference() {
    List<Double> given = request.reference();
    int objectives = space.names().size();
    if (given.size() > 1 && given.size() != objectives) {
      throw new InputException(
          "the reference point has %d values, and the points have %s"
              .formatted(given.size(), Numbers.count(objectives, "objective")),
          "Give one value for all, or one for each of: " + String.join(", ", space.names()) + ".");
    }
    return given.isEmpty()
        ? space.reference()
        : IntStream.range(0, objectives).mapToDouble(j -> given.get(j % given.size())).toArray();
  }

  private Estimate measureAll() {
    Estimate volume = measure(all);
    long outside = Arrays.stream(all).filter(point -> !isInside(point)).count();
    if (!Double.isFinite(volume.value()) || (volume.value() == 0 && outside < all.length)) {
      throw new InputException(
          "the hypervolume is too large or too small for a number to hold",
          "Normalise the objectives, or move the reference point.");
    }
    put(draft.fields, volume);
    draft.fields.put("points", all.length);
    draft.fields.put("objectives", space.names());
    draft.fields.put("reference", givenReference);
    draft.fields.put("normalized", request.normalize());
    draft.sentences.add(
        "Hypervolume %s: %s in %s%s."
            .formatted(
                inWords(volume),
                Numbers.count(all.length, "point"),
                Numbers.count(reference.length, "objective"),
                sets.size() > 1 ? ", all sets together" : ""));
    if (volume.samples() > 0 && request.exactSeconds() > 0) {
      draft.sentences.add(
          "The exact value was not found within " + Numbers.seconds(request.exactSeconds()) + ".");
    }
    draft.sentences.add("Reference point: " + referenceInWords() + ".");
    if (request.reference().isEmpty()) {
      draft.sentences.add(
          "It lies a tenth of each range beyond the worst value. Hypervolumes compare only under"
              + " the same reference point.");
    }
    if (request.normalize()) {
      draft.sentences.add("Each objective is divided by its range over all the points.");
    }
    if (outside > 0) {
      draft.warnings.add(
          Numbers.count(outside, "point")
              + (outside == 1 ? " adds" : " add")
              + " nothing: a point must be better than the reference in every objective.");
    }
    return volume;
  }

  private void compareSets(Estimate whole) {
    double[][] front = request.front().map(space::points).orElseGet(() -> Closeness.front(all));
    List<Map<String, Object>> fields = new ArrayList<>();
    List<List<Object>> rows = new ArrayList<>();
    int shared = sharedStart();
    for (PointSet set : sets) {
      double[][] points = space.points(set);
      Estimate volume = sets.size() == 1 ? whole : measure(points);
      double igdPlus = Closeness.igdPlus(points, front);
      double epsilon = Closeness.epsilon(points, front);
      Map<String, Object> own = new LinkedHashMap<>();
      own.put("name", set.name());
      own.put("points", points.length);
      put(own, volume);
      own.put("igdPlus", igdPlus);
      own.put("epsilon", epsilon);
      fields.add(own);
      Object error = volume.samples() == 0 ? "exact" : Z_95 * volume.standardError();
      String name = set.name().substring(shared);
      rows.add(List.of(name, points.length, volume.value(), error, igdPlus, epsilon));
    }
    draft.fields.put("sets", fields);
    draft.tables.put(
        "Sets", new Table(List.of("set", "points", "hypervolume", "±", "IGD+", "epsilon"), rows));
    draft.sentences.add(
        "IGD+ and additive epsilon measure the distance to "
            + request.front().map(PointSet::name).orElse("the best points of all sets")
            + "; less is better.");
  }

  /** The length of the folder or file with which every set's name begins. */
  private int sharedStart() {
    String first = sets.get(0).name();
    for (int end = first.length() - 1; end > 0; end--) {
      String start = first.substring(0, end);
      if (start.matches("(?s).*(/|\\\\|, )")
          && sets.stream().allMatch(s -> s.name().startsWith(start))) {
        return end;
      }
    }
    return 0;
  }

  private void listContributions() {
    Optional<double[]> found = inTime(effort -> Hypervolume.contributions(all, reference, effort));
    if (found.isEmpty()) {
      draft.warnings.add("The contributions are left out: they were not found in the time given.");
      return;
    }
    double[] shares = found.get();
    List<String> labels = sets.stream().flatMap(set -> set.labels().stream()).toList();
    boolean labelled = labels.stream().anyMatch(label -> !label.isEmpty());
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < shares.length; i++) {
      rows.add(labelled ? List.of(i + 1, labels.get(i), shares[i]) : List.of(i + 1, shares[i]));
    }
    List<String> columns =
        labelled ? List.of("point", "label", "contribution") : List.of("point", "contribution");
    draft.fields.put("contributions", shares);
    draft.tables.put("Contributions", new Table(columns, rows));
    draft.sentences.add(
        "A point's contribution is the volume that is lost if it alone is removed.");
  }

  /** An exact value is given as an estimate from no samples. */
  private Estimate measure(double[][] points) {
    Optional<Double> exact =
        request.exactSeconds() > 0
            ? inTime(effort -> Hypervolume.of(points, reference, effort))
            : Optional.empty();
    return exact
        .map(volume -> new Estimate(volume, 0, 0))
        .orElseGet(
            () ->
                Estimate.of(
                    points, reference, request.samples(), request.seed(), new Effort(stop)));
  }

  private <T> Optional<T> inTime(Function<Effort, T> work) {
    long start = System.nanoTime();
    BooleanSupplier late = () -> (System.nanoTime() - start) / 1e9 > request.exactSeconds();
    try {
      return Optional.of(work.apply(new Effort(() -> stop.getAsBoolean() || late.getAsBoolean())));
    } catch (CancellationException e) {
      if (stop.getAsBoolean()) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private boolean isInside(double[] point) {
    return IntStream.range(0, point.length).allMatch(j -> point[j] < reference[j]);
  }

  private String referenceInWords() {
    List<String> names = space.names();
    return IntStream.range(0, names.size())
        .mapToObj(
            j ->
                names.get(j)
                    + " = "
                    + Numbers.readable(givenReference[j])
                    + (space.isMaximized(j) ? " (maximised)" : ""))
        .collect(Collectors.joining("; "));
  }

  private static String inWords(Estimate volume) {
    return volume.samples() == 0
        ? Numbers.readable(volume.value()) + " (exact)"
        : "%s ± %s (95%% interval from %s)"
            .formatted(
                Numbers.readable(volume.value()),
                Numbers.readable(Z_95 * volume.standardError()),
                Numbers.count(volume.samples(), "sample"));
  }

  private static void put(Map<String, Object> fields, Estimate volume) {
    fields.put("hypervolume", volume.value());
    fields.put("exact", volume.samples() == 0);
    if (volume.samples() > 0) {
      fields.put("standardError", volume.standardError());
      fields.put("samples", volume.samples());
    }
  }
}
