package org.goalpost.dose;

/** A place in mm, or a direction. */
public record Vector(double x, double y, double z) {
  /** The sum. */
  public Vector plus(Vector other) {
    return new Vector(x + other.x, y + other.y, z + other.z);
  }

  /** The difference. */
  public Vector minus(Vector other) {
    return new Vector(x - other.x, y - other.y, z - other.z);
  }

  /** A multiple. */
  public Vector times(double factor) {
    return new Vector(factor * x, factor * y, factor * z);
  }

  /** The scalar product. */
  public double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** The distance from the origin. */
  public double length() {
    return Math.sqrt(dot(this));
  }

  /** The same direction with length 1. */
  public Vector unit() {
    return times(1 / length());
  }

  /** The coordinate on axis 0, 1 or 2. */
  public double along(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }
}
