package org.goalpost.method.front;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.goalpost.core.run.Faults;

/** Runs a search on all of a run's threads, and ends with all of them. */
final class Workers {
  private Workers() {}

  /** Applies a function to each item; the answers keep the items' order. */
  static <T, R> List<R> map(int threads, List<T> items, Function<T, R> work) {
    if (threads == 1 || items.size() <= 1) {
      return items.stream().map(work).toList();
    }
    ExecutorService pool =
        Executors.newFixedThreadPool(Math.min(threads, items.size()), Workers::daemon);
    try {
      List<Future<R>> pending =
          items.stream().map(item -> pool.submit(() -> work.apply(item))).toList();
      List<R> answers = new ArrayList<>();
      for (Future<R> answer : pending) {
        answers.add(answer.get());
      }
      return answers;
    } catch (ExecutionException e) {
      throw Faults.unchecked(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "front");
    thread.setDaemon(true);
    return thread;
  }
}
