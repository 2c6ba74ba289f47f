package org.goalpost.method.evolution.fitness;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered tasks between one caller and some helpers. A batch often takes less time than a
 * sleeping thread needs to wake, so the threads stay alert for a moment before they sleep. The
 * caller never waits for a helper that has taken no task.
 */
public final class Crew implements AutoCloseable {
  /** Does everything on the caller's thread, and may be shared. */
  public static final Crew ALONE = new Crew(1);

  private static final long ALERT_NANOS = 1_000_000;

  private final int mostHelpers;
  private final List<Thread> helpers = new ArrayList<>();
  private volatile @Nullable Batch current;
  private volatile boolean closed;

  /** Starts no thread until there is work for it. */
  public Crew(int threads) {
    mostHelpers = threads - 1;
  }

  /** Does the tasks 0 to count - 1 in any order, and throws what one of them threw. */
  public void each(int count, IntConsumer task) {
    if (mostHelpers == 0) {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
      return;
    }
    Batch batch = new Batch(count, task);
    current = batch;
    for (int i = 0; i < Math.min(mostHelpers, count - 1); i++) {
      if (i == helpers.size()) {
        Thread helper = new Thread(this::help, "evolution");
        helper.setDaemon(true);
        helpers.add(helper);
        helper.start();
      }
      LockSupport.unpark(helpers.get(i));
    }
    batch.drain();
    batch.await();
  }

  @Override
  public void close() {
    closed = true;
    helpers.forEach(LockSupport::unpark);
  }

  @SuppressWarnings("ThreadPriorityCheck") // On a busy machine, waiting must leave the core free.
  private void help() {
    long idleSince = System.nanoTime();
    while (!closed) {
      Batch batch = current;
      if (batch != null && batch.isOpen()) {
        batch.drain();
        idleSince = System.nanoTime();
      } else if (System.nanoTime() - idleSince < ALERT_NANOS) {
        Thread.yield();
      } else {
        LockSupport.park(this);
        idleSince = System.nanoTime();
      }
    }
  }

  private static final class Batch {
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final CountDownLatch unfinished;
    private volatile @Nullable Throwable failure;

    Batch(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
      unfinished = new CountDownLatch(count);
    }

    boolean isOpen() {
      return next.get() < count;
    }

    void drain() {
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        try {
          if (failure == null) {
            task.accept(i);
          }
        } catch (RuntimeException | Error e) {
          failure = e;
        }
        unfinished.countDown();
      }
    }

    void await() {
      long start = System.nanoTime();
      while (unfinished.getCount() > 0 && System.nanoTime() - start < ALERT_NANOS / 4) {
        Thread.onSpinWait();
      }
      try {
        unfinished.await();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException(e);
      }
      if (failure instanceof RuntimeException fault) {
        throw fault;
      } else if (failure instanceof Error error) {
        throw error;
      }
    }
  }
}
