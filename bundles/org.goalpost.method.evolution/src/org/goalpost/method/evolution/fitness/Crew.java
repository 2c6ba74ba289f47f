package org.goalpost.method.evolution.fitness;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Shares numbered tasks between the caller and some helpers. Tasks must not depend on order. */
public final class Crew implements AutoCloseable {
  /** The last task of a batch usually ends sooner than a sleeping thread would wake. */
  private static final int SPINS = 2000;

  private final int helpers;
  private final ExecutorService pool;

  /** Starts no thread until there is work for it. */
  public Crew(int threads) {
    helpers = threads - 1;
    pool = Executors.newFixedThreadPool(Math.max(1, helpers), Crew::daemon);
  }

  /** Does the tasks 0 to count - 1, and throws what the first to fail threw. */
  public void each(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    CountDownLatch open = new CountDownLatch(count);
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable drain =
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            try {
              task.accept(i);
            } catch (RuntimeException | Error e) {
              failure.compareAndSet(null, e);
            }
            open.countDown();
          }
        };
    for (int helper = 0; helper < Math.min(helpers, count - 1); helper++) {
      pool.execute(drain);
    }
    drain.run();
    await(open);
    if (failure.get() instanceof RuntimeException fault) {
      throw fault;
    } else if (failure.get() instanceof Error error) {
      throw error;
    }
  }

  private static void await(CountDownLatch open) {
    for (int spin = 0; spin < SPINS && open.getCount() > 0; spin++) {
      Thread.onSpinWait();
    }
    try {
      open.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "evolution");
    thread.setDaemon(true);
    return thread;
  }
}
