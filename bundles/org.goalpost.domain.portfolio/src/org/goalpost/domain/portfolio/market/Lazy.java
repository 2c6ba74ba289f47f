package org.goalpost.domain.portfolio.market;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Slow work that is done once, and only if something asks for it. */
public final class Lazy<T> {
  private final Supplier<T> work;
  private @Nullable T value;

  public Lazy(Supplier<T> work) {
    this.work = work;
  }

  public synchronized T get() {
    if (value == null) {
      value = work.get();
    }
    return value;
  }
}
