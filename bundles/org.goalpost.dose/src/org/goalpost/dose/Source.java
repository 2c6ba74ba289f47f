package org.goalpost.dose;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A source's dose rate in water by TG-43 (Rivard et al. 2004): Λ G(r, θ) / G(1, 90°) g(r) F(r, θ).
 * Lengths here are in cm, as in the published tables, which are interpolated linearly.
 */
public final class Source {
  /** The name of the source that is built in. */
  public static final String GAMMAMED_PLUS = "GammaMed Plus";

  /** Nearer to the active core than this is inside the capsule, and gets the dose of its wall. */
  private static final double CAPSULE = 0.05;

  private static final int DIRECTIONS = 3600;

  private final double constant;
  private final double length;
  private final Curve radial;
  private final double[] angles;
  private final Curve[] anisotropy;
  private final double reference;

  /**
   * A line source, or with a length of 0 a point source.
   *
   * @param constant the dose-rate constant, in cGy/(h U)
   * @param angles in degrees from the tip, rising; one alone holds in every direction
   * @param anisotropy for each angle, F by r
   */
  public Source(
      double constant, double length, Curve radial, double[] angles, List<Curve> anisotropy) {
    this.constant = constant;
    this.length = length;
    this.radial = radial;
    this.angles = angles.clone();
    this.anisotropy = anisotropy.toArray(Curve[]::new);
    reference = geometry(0, 1);
  }

  /** The GammaMed Plus Ir-192 source, from Perez-Calatayud et al. (2012). */
  public static Source gammaMedPlus() {
    try (InputStream in =
        Objects.requireNonNull(Source.class.getResourceAsStream("gammamed-plus.txt"))) {
      List<double[]> lines =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> Arrays.stream(line.strip().split(" ")))
              .map(words -> words.mapToDouble(Double::parseDouble).toArray())
              .toList();
      List<double[]> rows = lines.subList(4, lines.size());
      return new Source(
          lines.get(0)[0],
          lines.get(0)[1],
          new Curve(lines.get(1), lines.get(2)),
          rows.stream().mapToDouble(row -> row[0]).toArray(),
          rows.stream()
              .map(row -> new Curve(lines.get(3), Arrays.copyOfRange(row, 1, row.length)))
              .toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The active length. */
  public double length() {
    return length;
  }

  /** The dose rate in cGy/(h U), so far along the axis towards the tip and so far away from it. */
  public double rate(double along, double away) {
    double beyond = Math.max(0, Math.abs(along) - length / 2);
    double y = Math.max(away, Math.sqrt(Math.max(0, CAPSULE * CAPSULE - beyond * beyond)));
    double r = Math.sqrt(along * along + y * y);
    double degrees = Math.toDegrees(Math.atan2(y, along));
    return constant * geometry(along, y) / reference * radial.decaying(r) * anisotropy(r, degrees);
  }

  /** The point source Λ g(r) φ(r) / r², whose dose is this one's mean over all directions. */
  public Source asPoint() {
    double[] radii = Arrays.stream(radial.x()).filter(r -> r > length).toArray();
    if (length == 0 || radii.length == 0) {
      return this;
    }
    double[] g = new double[radii.length];
    double[] factor = new double[radii.length];
    for (int i = 0; i < radii.length; i++) {
      double r = radii[i];
      double transverse = rate(0, r);
      g[i] = transverse * r * r / constant;
      for (int k = 0; k < DIRECTIONS; k++) {
        double cosine = (2.0 * k + 1) / DIRECTIONS - 1;
        factor[i] += rate(r * cosine, r * Math.sqrt(1 - cosine * cosine)) / transverse / DIRECTIONS;
      }
    }
    return new Source(
        constant, 0, new Curve(radii, g), new double[] {90}, List.of(new Curve(radii, factor)));
  }

  /** β / (L y), where β is the angle that the source subtends. */
  private double geometry(double z, double y) {
    double inner = y * y + z * z - length * length / 4;
    return length == 0 || y < 1e-9 ? 1 / inner : Math.atan2(length * y, inner) / (length * y);
  }

  private double anisotropy(double r, double degrees) {
    if (angles.length == 1) {
      return anisotropy[0].at(r);
    }
    int row = Curve.interval(angles, degrees);
    double share = Curve.share(angles, row, degrees);
    return (1 - share) * anisotropy[row].at(r) + share * anisotropy[row + 1].at(r);
  }
}
