package org.goalpost.dose;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A target, an organ or a reference point. Its samples are taken when they are first needed. */
public final class Structure {
  /** What it is to the plan. */
  public enum Role {
    TARGET,
    ORGAN,
    POINT
  }

  private static final int FINE = 30_000;

  private final String name;
  private final Role role;
  private final @Nullable Solid solid;
  private final int count;
  private final boolean surface;
  private @Nullable Sample coarse;
  private @Nullable Sample fine;

  /** A solid, for which so many places inside or on its surface stand in the optimisation. */
  public Structure(String name, Role role, Solid solid, int count, boolean surface) {
    this.name = name;
    this.role = role;
    this.solid = solid;
    this.count = count;
    this.surface = surface;
  }

  /** A structure that is known only by some places. */
  public Structure(String name, Role role, Sample places) {
    this.name = name;
    this.role = role;
    solid = null;
    count = places.places().size();
    surface = false;
    coarse = places;
  }

  /** As the model names it. */
  public String name() {
    return name;
  }

  /** What it is to the plan. */
  public Role role() {
    return role;
  }

  /** Its shape, unless it is known only by places. */
  public Optional<Solid> solid() {
    return Optional.ofNullable(solid);
  }

  /** The places that the optimisation sees. */
  public synchronized Sample coarse() {
    if (coarse == null) {
      Solid shape = solid().orElseThrow();
      coarse = surface ? Sample.surface(shape, count) : Sample.inside(shape, count);
    }
    return coarse;
  }

  /** The places that are reported: throughout the volume, many more, and none of those. */
  public synchronized Sample fine() {
    if (fine == null) {
      fine = solid == null ? coarse() : Sample.elsewhereInside(solid, Math.max(FINE, 4 * count));
    }
    return fine;
  }
}
