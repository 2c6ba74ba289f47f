package org.goalpost.experiment;

import com.google.common.base.Throwables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import org.goalpost.core.InputException;
import org.goalpost.core.text.Numbers;
import org.goalpost.io.result.SavedResult;

/** Makes the runs of a plan that a folder still lacks, and then scores them all. */
public final class Experiment {
  private final Plan plan;
  private final Path out;
  private final int threads;
  private final Optional<Venue> venue;
  private final Consumer<String> progress;
  private volatile boolean stopped;
  private int total;
  private int ended;

  /**
   * An experiment that has not begun.
   *
   * @param threads how many runs are under way at once
   * @param venue makes the runs, if there is one; it is closed at the end
   * @param progress hears a line when each run ends, from one thread at a time
   */
  public Experiment(
      Plan plan, Path out, int threads, Optional<Venue> venue, Consumer<String> progress) {
    this.plan = plan;
    this.out = out;
    this.threads = threads;
    this.venue = venue;
    this.progress = progress;
  }

  /** Gives up the runs that are under way. Any thread may call it. */
  public void stop() {
    stopped = true;
    venue.ifPresent(Venue::close);
  }

  /**
   * Runs, and writes the scores and the report.
   *
   * @return nothing if it was stopped
   * @throws InputException if the folder cannot be written
   */
  public Optional<Standings> run() {
    int cores = Runtime.getRuntime().availableProcessors();
    ExecutorService runners = Executors.newFixedThreadPool(threads);
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, cores));
    try (RunFolder folder = RunFolder.open(out)) {
      List<Trial> trials = plan.trials();
      List<Optional<Outcome>> earlier = map(pool, trials, folder::find);
      List<Outcome> outcomes = new ArrayList<>();
      List<Trial> missing = new ArrayList<>();
      for (int i = 0; i < trials.size(); i++) {
        Trial trial = trials.get(i);
        earlier.get(i).ifPresentOrElse(outcomes::add, () -> missing.add(trial));
      }
      begin(trials.size(), outcomes.size());
      outcomes.addAll(map(runners, missing, trial -> make(trial, folder)));
      Standings standings =
          new Standings(
              plan,
              map(pool, plan.cases(), task -> Contest.of(plan, task, outcomes, () -> stopped)));
      standings.write(out);
      return Optional.of(standings);
    } catch (CancellationException e) {
      return Optional.empty();
    } finally {
      venue.ifPresent(Venue::close);
      runners.shutdown();
      pool.shutdown();
    }
  }

  private Outcome make(Trial trial, RunFolder folder) {
    Answer answer =
        venue
            .map(other -> Answer.parse(other.ask(trial.fileName())))
            .orElseGet(() -> Answer.of(trial, () -> stopped));
    // A run that was cut short must not pass for a whole one later.
    goOn();
    if (answer instanceof Answer.Faulted fault) {
      tell(trial, "FAILED: " + fault.cause());
      return new Outcome.Failed(trial, fault.exitStatus(), fault.cause());
    }
    SavedResult saved = ((Answer.Solved) answer).saved();
    folder.save(trial, saved);
    tell(
        trial,
        Numbers.count(saved.result().solutions().size(), "solution")
            + " in "
            + Numbers.seconds(saved.result().seconds()));
    return Outcome.Finished.of(trial, saved.result());
  }

  private synchronized void begin(int runs, int found) {
    total = runs;
    ended = found;
    progress.accept(
        plan.name()
            + ": "
            + Numbers.count(runs, "run")
            + (found > 0 ? ", " + found + " of them already made." : "."));
  }

  private synchronized void tell(Trial trial, String news) {
    progress.accept("[" + ++ended + "/" + total + "] " + trial.label() + ": " + news);
  }

  private void goOn() {
    if (stopped) {
      throw new CancellationException();
    }
  }

  /** Works on all items side by side. A fault, such as a full disk, stops the rest. */
  private <T, R> List<R> map(ExecutorService pool, List<T> items, Function<T, R> work) {
    List<CompletableFuture<R>> futures = new ArrayList<>();
    CompletableFuture<Throwable> firstFault = new CompletableFuture<>();
    for (T item : items) {
      futures.add(
          CompletableFuture.supplyAsync(
                  () -> {
                    goOn();
                    return work.apply(item);
                  },
                  pool)
              .whenComplete(
                  (answer, fault) -> {
                    if (fault != null) {
                      firstFault.complete(fault.getCause());
                      stop();
                    }
                  }));
    }
    try {
      CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      Throwables.throwIfUnchecked(firstFault.join());
      throw e;
    }
    return futures.stream().map(CompletableFuture::join).toList();
  }
}
