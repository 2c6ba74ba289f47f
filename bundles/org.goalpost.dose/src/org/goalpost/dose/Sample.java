package org.goalpost.dose;

import java.util.ArrayList;
import java.util.List;

/**
 * Places that stand for equal shares of a structure. They follow Halton sequences, so they spread
 * evenly and are the same every time.
 *
 * @param places fewer than were asked for if the solid fills next to nothing of its bounds
 * @param volume of the structure in cm³; 0 if it is unknown
 */
public record Sample(List<Vector> places, double volume) {
  private static final int TRIES_PER_PLACE = 200;
  private static final int STEPS = 100;
  private static final int HALVINGS = 20;

  /** No sample for an optimisation gets this far into the sequence. */
  private static final int FAR_ON = 12_345_678;

  /** Places throughout a solid. */
  public static Sample inside(Solid solid, int count) {
    return inside(solid, count, 0);
  }

  /** Other places throughout a solid, by which a plan that was fitted to those can be judged. */
  static Sample elsewhereInside(Solid solid, int count) {
    return inside(solid, count, FAR_ON);
  }

  private static Sample inside(Solid solid, int count, int first) {
    Solid.Box box = solid.bounds();
    Vector size = box.size();
    List<Vector> places = new ArrayList<>();
    int tries = 0;
    while (places.size() < count && tries < TRIES_PER_PLACE * count) {
      tries++;
      Vector offset =
          new Vector(
              size.x() * halton(first + tries, 2),
              size.y() * halton(first + tries, 3),
              size.z() * halton(first + tries, 5));
      Vector place = box.low().plus(offset);
      if (solid.contains(place)) {
        places.add(place);
      }
    }
    return new Sample(places, size.x() * size.y() * size.z() / 1000 * places.size() / tries);
  }

  /** Places on a solid's surface: where evenly spread lines cross it, by Crofton's formula. */
  public static Sample surface(Solid solid, int count) {
    Solid.Box box = solid.bounds();
    double radius = 0.51 * box.size().length();
    List<Vector> places = new ArrayList<>();
    for (int line = 1; places.size() < count && line < TRIES_PER_PLACE * count; line++) {
      Vector from = box.centre().plus(direction(line, 2, 3).times(radius));
      Vector to = box.centre().plus(direction(line, 5, 7).times(radius));
      Vector step = to.minus(from).times(1.0 / STEPS);
      boolean inside = false;
      for (int k = 1; k <= STEPS && places.size() < count; k++) {
        Vector next = from.plus(step.times(k));
        if (solid.contains(next) != inside) {
          places.add(crossing(solid, next.minus(step), next));
          inside = !inside;
        }
      }
    }
    return new Sample(places, 0);
  }

  private static Vector crossing(Solid solid, Vector from, Vector to) {
    boolean side = solid.contains(from);
    Vector near = from;
    Vector far = to;
    for (int k = 0; k < HALVINGS; k++) {
      Vector middle = near.plus(far).times(0.5);
      if (solid.contains(middle) == side) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return near;
  }

  private static Vector direction(int index, int firstBase, int secondBase) {
    double z = 2 * halton(index, firstBase) - 1;
    double turn = 2 * Math.PI * halton(index, secondBase);
    double ring = Math.sqrt(1 - z * z);
    return new Vector(ring * StrictMath.cos(turn), ring * StrictMath.sin(turn), z);
  }

  private static double halton(int index, int base) {
    double value = 0;
    double digit = 1;
    for (int rest = index; rest > 0; rest /= base) {
      digit /= base;
      value += digit * (rest % base);
    }
    return value;
  }
}
