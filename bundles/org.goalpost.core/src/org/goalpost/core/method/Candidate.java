package org.goalpost.core.method;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.goalpost.core.Table;

/** A solution as a method found it. Goalpost checks it and works out the rest. */
public final class Candidate {
  private final double[] point;
  private final boolean proved;
  private final double gap;
  private final String label;
  private final List<Double> achievement;
  private final Map<String, Table> tables;

  private Candidate(
      double[] point,
      boolean proved,
      double gap,
      String label,
      List<Double> achievement,
      Map<String, Table> tables) {
    this.point = point;
    this.proved = proved;
    this.gap = gap;
    this.label = label;
    this.achievement = achievement;
    this.tables = tables;
  }

  /**
   * A point; values beyond the problem's own variables are ignored.
   *
   * @param proved whether it is proved optimal, or nondominated
   */
  public static Candidate at(double[] point, boolean proved) {
    return new Candidate(point.clone(), proved, Double.NaN, "", List.of(), Map.of());
  }

  /** An outcome's point, with its proof or its gap. */
  public static Candidate of(Outcome outcome) {
    double gap = outcome.isOptimal() ? Double.NaN : outcome.gap();
    return new Candidate(outcome.point(), outcome.isOptimal(), gap, "", List.of(), Map.of());
  }

  /** States how much better a solution could be at most, as a share. */
  public Candidate withGap(double share) {
    return new Candidate(point, proved, share, label, achievement, tables);
  }

  /** Adds a few words on what it is: {@code least cost}. */
  public Candidate labelled(String text) {
    return new Candidate(point, proved, gap, text, achievement, tables);
  }

  /** Adds what the method minimised: one number per priority level, or one in all. */
  public Candidate achieving(List<Double> values) {
    return new Candidate(point, proved, gap, label, List.copyOf(values), tables);
  }

  /** Adds a table of the method's own, beside the domain's. */
  public Candidate withTable(String name, Table table) {
    Map<String, Table> more = new LinkedHashMap<>(tables);
    more.put(name, table);
    return new Candidate(point, proved, gap, label, achievement, Collections.unmodifiableMap(more));
  }

  /** One value per variable. */
  public double[] point() {
    return point.clone();
  }

  /** Whether it is proved optimal, or nondominated. */
  public boolean isProved() {
    return proved;
  }

  /** The relative gap that was left, if it is unproved and a bound is known. */
  public OptionalDouble gap() {
    return Double.isFinite(gap) && gap > 0 ? OptionalDouble.of(gap) : OptionalDouble.empty();
  }

  /** See {@link #labelled}; may be empty. */
  public String label() {
    return label;
  }

  /** See {@link #achieving}; may be empty. */
  public List<Double> achievement() {
    return achievement;
  }

  /** See {@link #withTable}. */
  public Map<String, Table> tables() {
    return tables;
  }
}
