package org.goalpost.domain.portfolio.market;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.portfolio.Estimation;
import org.goalpost.model.portfolio.Matrix;
import org.goalpost.model.portfolio.Means;
import org.goalpost.model.portfolio.Repair;
import org.goalpost.model.portfolio.Stdevs;
import org.goalpost.model.reading.Statements;
import org.goalpost.model.reading.Statements.Range;

/** The yearly means and covariances of the assets: as stated, or else as estimated. */
public final class Moments {
  private record Judged(Covariance matrix, Optional<List<double[]>> factor, String repair) {}

  private final Statements statements;
  private final List<String> assets;
  private final double[] means;
  private final Supplier<Judged> covariance;
  private final EObject origin;
  private final String meansRule;
  private final String covarianceRule;

  /** The history is the whole one, with its gaps. */
  Moments(Statements statements, IndexSet set, Optional<History> history, double perYear) {
    this.statements = statements;
    assets = set.labels();
    Optional<Estimation> how = statements.one(Estimation.class);
    boolean pairwise = how.filter(Estimation::isPairwise).isPresent();
    boolean compounded = how.filter(Estimation::isCompounded).isPresent();
    Optional<History> sample = history.map(all -> pairwise ? all : all.shared());
    Optional<Means> stated = statements.one(Means.class);
    Optional<Matrix> matrix = statements.one(Matrix.class);
    if (sample.isEmpty() && (stated.isEmpty() || matrix.isEmpty())) {
      throw statements.fault(
          statements.model(),
          "the portfolio has no history, and no " + (stated.isEmpty() ? "means" : "covariances"),
          "Add prices \"prices.csv\", or state both 'means' and 'covariances'.");
    }
    if (matrix.isEmpty()) {
      statements.one(Stdevs.class).ifPresent(this::refuseAlone);
    }
    means =
        sample.map(s -> Estimates.means(s, perYear, compounded)).orElse(new double[assets.size()]);
    if (stated.isPresent()) {
      double[] given =
          statements.byMember(stated.get().getValue(), "asset", set, "the mean", Range.ANY);
      for (int a = 0; a < given.length; a++) {
        means[a] = perYear * given[a];
      }
    }
    String periods = pairwise ? "all periods that each has" : "the shared periods";
    meansRule =
        stated.isPresent()
            ? "as stated"
            : (compounded ? "compounded" : "arithmetic") + ", over " + periods;
    covarianceRule =
        matrix.isPresent()
            ? "as stated"
            : "sample (n - 1), over " + (pairwise ? "the periods that each pair shares" : periods);
    origin = matrix.<EObject>map(m -> m).or(() -> how).orElse(statements.model());
    covariance =
        Suppliers.memoize(
            () ->
                judge(
                    matrix.isPresent()
                        ? new MatrixReader(statements, set, matrix.get()).read(perYear)
                        : Estimates.covariances(sample.orElseThrow(), assets.size(), perYear)));
    if (matrix.isPresent()) {
      factor();
    }
  }

  /** Of an asset, or of the benchmark after them. */
  public double mean(int series) {
    return means[series];
  }

  public double largestMean() {
    return Arrays.stream(means, 0, assets.size()).max().orElse(0);
  }

  /** Empty if the matrix is not positive semidefinite, and has not been repaired. */
  public Optional<Covariance> covariance() {
    return covariance.get().factor().map(rows -> covariance.get().matrix());
  }

  /** See {@link Covariance#factor}. A matrix that has none is refused. */
  public List<double[]> factor() {
    Judged judged = covariance.get();
    return judged
        .factor()
        .orElseThrow(
            () ->
                statements.fault(
                    origin,
                    "the covariance matrix is not positive semidefinite: a mix of mainly "
                        + judged.matrix().culprits().stream()
                            .map(assets::get)
                            .collect(Collectors.joining(", "))
                        + " would have a negative variance",
                    "Check their figures, or add the line 'repair covariances'."));
  }

  public String meansRule() {
    return meansRule;
  }

  public String covarianceRule() {
    return covarianceRule + repair().map(words -> "; repaired, " + words).orElse("");
  }

  /** What the repair did, if one was needed. */
  public Optional<String> repair() {
    return Optional.of(covariance.get().repair()).filter(words -> !words.isEmpty());
  }

  private void refuseAlone(Stdevs stdevs) {
    statements.context().error(stdevs, "the correlations are missing", "Add 'correlations'.");
  }

  private Judged judge(double[][] entries) {
    var matrix = new Covariance(entries);
    Optional<List<double[]>> factor = matrix.factor();
    if (factor.isPresent() || statements.all(Repair.class).isEmpty()) {
      return new Judged(matrix, factor, "");
    }
    Covariance repaired = matrix.repaired();
    return new Judged(
        repaired,
        repaired.factor(),
        String.format(
            Locale.ROOT,
            "which moved no correlation by more than %.2g",
            matrix.distance(repaired)));
  }
}
