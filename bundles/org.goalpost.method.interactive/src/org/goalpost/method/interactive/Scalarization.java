package org.goalpost.method.interactive;

import java.util.List;

/** The four subproblems of synchronous NIMBUS, in the order in which they are used. */
enum Scalarization {
  NIMBUS("NIMBUS"),
  STOM("STOM"),
  REFERENCE_POINT("reference point"),
  GUESS("GUESS");

  /** The utopia lies this share of each range beyond the ideal. */
  private static final double UTOPIA = 1e-4;

  private final String title;

  Scalarization(String title) {
    this.title = title;
  }

  /** The nondominated plan nearest a reference point. */
  static Plan project(Search search, Landscape landscape, double[] reference, Plan start) {
    double[] weights = landscape.each(j -> weight(landscape, j));
    return search.nearest(reference, weights, landscape.unlimited(), start);
  }

  String title() {
    return title;
  }

  /** Follows a classification of the present plan. */
  Plan solve(Search search, Landscape landscape, List<Wish> wishes, Plan now) {
    double[] reference = landscape.each(j -> wishes.get(j).level());
    double[] open = landscape.unlimited();
    return switch (this) {
      case NIMBUS ->
          search.nearest(
              reference,
              landscape.each(j -> wishes.get(j).improves() ? weight(landscape, j) : 0),
              landscape.each(j -> wishes.get(j).limit(now.loss(j))),
              now);
      case STOM ->
          search.nearest(
              landscape.each(j -> utopia(landscape, j)),
              landscape.each(
                  j -> 1 / (Math.max(reference[j], landscape.ideal(j)) - utopia(landscape, j))),
              open,
              now);
      case REFERENCE_POINT -> project(search, landscape, reference, now);
      case GUESS ->
          search.nearest(
              landscape.each(landscape::nadir),
              landscape.each(j -> guessWeight(landscape, j, wishes.get(j))),
              open,
              now);
    };
  }

  private static double utopia(Landscape landscape, int j) {
    double ideal = landscape.ideal(j);
    return Math.min(Math.nextDown(ideal), ideal - UTOPIA * landscape.unit(j));
  }

  /** 1 / (nadir - utopia). */
  private static double weight(Landscape landscape, int j) {
    return 1 / (landscape.range(j) * (1 + UTOPIA));
  }

  private static double guessWeight(Landscape landscape, int j, Wish wish) {
    return wish.kind() != Wish.Kind.FREE && landscape.isBetter(j, wish.level(), landscape.nadir(j))
        ? 1 / (landscape.nadir(j) - wish.level())
        : 0;
  }
}
