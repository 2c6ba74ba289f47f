package org.goalpost.ui.evolution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.goalpost.core.method.Generation;
import org.goalpost.report.chart.LineChart;
import org.goalpost.ui.UiThread;
import org.goalpost.ui.Views;
import org.jspecify.annotations.Nullable;

/** What one run has reported of its generations: the latest front, and every hypervolume. */
final class Course {
  private static volatile @Nullable Course latest;

  private final String title;
  private final List<Integer> numbers = new ArrayList<>();
  private final List<Double> volumes = new ArrayList<>();
  private final AtomicBoolean drawing = new AtomicBoolean();
  private @Nullable Generation generation;

  private Course(String title) {
    this.title = title;
  }

  /** Starts the course that the view shows from now on. */
  static Course begin(String title) {
    Course course = new Course(title);
    latest = course;
    UiThread.later(EvolutionView::refreshOpen);
    return course;
  }

  static Optional<Course> latest() {
    return Optional.ofNullable(latest);
  }

  String title() {
    return title;
  }

  synchronized void add(Generation next) {
    if (generation == null) {
      UiThread.later(() -> Views.reveal(EvolutionView.ID));
    } else if (next.number() <= generation.number()) {
      // The next search of a sweep has begun.
      numbers.clear();
      volumes.clear();
    }
    generation = next;
    numbers.add(next.number());
    volumes.add(next.hypervolume());
    // A busy UI thread skips a generation, instead of falling behind.
    if (!drawing.getAndSet(true)) {
      UiThread.later(
          () -> {
            drawing.set(false);
            EvolutionView.refreshOpen();
          });
    }
  }

  synchronized Optional<Generation> generation() {
    return Optional.ofNullable(generation);
  }

  synchronized LineChart hypervolumes() {
    String up =
        generation != null && generation.estimated() ? "hypervolume, estimated" : "hypervolume";
    var curve =
        new LineChart.Series(
            up,
            numbers.stream().mapToDouble(n -> n).toArray(),
            volumes.stream().mapToDouble(v -> v).toArray());
    return new LineChart("Hypervolume", "generation", up, List.of(curve));
  }
}
