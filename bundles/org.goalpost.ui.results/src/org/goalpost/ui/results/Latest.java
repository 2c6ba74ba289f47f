package org.goalpost.ui.results;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.goalpost.ui.UiThread;

/**
 * Works something out off the UI thread, where only the latest request matters.
 *
 * @param <T> what is worked out
 */
public final class Latest<T> {
  private final AtomicReference<Runnable> pending = new AtomicReference<>(() -> {});
  private final Job job;
  private int requests;

  /** The name is that of its job. */
  public Latest(String name) {
    job =
        Job.createSystem(
            name,
            monitor -> {
              pending.getAndSet(() -> {}).run();
            });
  }

  /** The answer is used on the UI thread, unless another request has been made by then. */
  public void compute(Supplier<T> work, Consumer<T> use) {
    int request = ++requests;
    pending.set(
        () -> {
          T answer = work.get();
          UiThread.later(
              () -> {
                if (request == requests) {
                  use.accept(answer);
                }
              });
        });
    job.schedule();
  }
}
