package org.goalpost.dose;

import java.util.List;

/** A part of space. */
public interface Solid {
  /** Whether a place is inside. */
  boolean contains(Vector place);

  /** A box that holds all of it. */
  Box bounds();

  /** A box along the axes. */
  record Box(Vector low, Vector high) implements Solid {
    /** The least box around one or more places. */
    public static Box around(List<Vector> places) {
      Vector low = places.get(0);
      Vector high = low;
      for (Vector p : places) {
        low =
            new Vector(
                Math.min(low.x(), p.x()), Math.min(low.y(), p.y()), Math.min(low.z(), p.z()));
        high =
            new Vector(
                Math.max(high.x(), p.x()), Math.max(high.y(), p.y()), Math.max(high.z(), p.z()));
      }
      return new Box(low, high);
    }

    /** Its lengths along x, y and z. */
    public Vector size() {
      return high.minus(low);
    }

    /** Its middle. */
    public Vector centre() {
      return low.plus(high).times(0.5);
    }

    /** The same with more room on both sides of each axis. */
    public Box grown(Vector margin) {
      return new Box(low.minus(margin), high.plus(margin));
    }

    @Override
    public boolean contains(Vector p) {
      return p.x() >= low.x()
          && p.x() <= high.x()
          && p.y() >= low.y()
          && p.y() <= high.y()
          && p.z() >= low.z()
          && p.z() <= high.z();
    }

    @Override
    public Box bounds() {
      return this;
    }
  }

  /** An ellipsoid along the axes. */
  record Ellipsoid(Vector centre, Vector radii) implements Solid {
    @Override
    public boolean contains(Vector place) {
      Vector d = place.minus(centre);
      return new Vector(d.x() / radii.x(), d.y() / radii.y(), d.z() / radii.z()).length() <= 1;
    }

    @Override
    public Box bounds() {
      return new Box(centre, centre).grown(radii);
    }
  }

  /** A cylinder between the centres of its ends. */
  record Cylinder(Vector start, Vector end, double radius) implements Solid {
    @Override
    public boolean contains(Vector place) {
      Vector axis = end.minus(start);
      Vector offset = place.minus(start);
      double share = offset.dot(axis) / axis.dot(axis);
      return share >= 0 && share <= 1 && offset.minus(axis.times(share)).length() <= radius;
    }

    @Override
    public Box bounds() {
      return Box.around(List.of(start, end)).grown(new Vector(radius, radius, radius));
    }
  }

  /** All that is in any of one or more solids. */
  record Union(List<Solid> parts) implements Solid {
    @Override
    public boolean contains(Vector place) {
      for (Solid part : parts) {
        if (part.contains(place)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public Box bounds() {
      return Box.around(
          parts.stream()
              .map(Solid::bounds)
              .flatMap(b -> List.of(b.low(), b.high()).stream())
              .toList());
    }
  }
}
