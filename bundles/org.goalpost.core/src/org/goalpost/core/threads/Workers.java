package org.goalpost.core.threads;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/** Shares work among threads that end with it. */
public final class Workers {
  private Workers() {}

  /** Applies a function to each item; the answers keep the items' order. */
  public static <T, R> List<R> map(int threads, List<T> items, Function<T, R> work) {
    if (threads == 1 || items.size() <= 1) {
      return items.stream().map(work).toList();
    }
    ExecutorService pool =
        Executors.newFixedThreadPool(Math.min(threads, items.size()), Daemons.named("worker"));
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
}
