package org.goalpost.domain.portfolio.market;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.ListLiteral;
import org.goalpost.model.domain.DataFile;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.portfolio.Matrix;
import org.goalpost.model.portfolio.Stdevs;
import org.goalpost.model.reading.Statements;
import org.goalpost.model.reading.Statements.Range;

/** Reads the covariances or correlations that a model states, in full or as one triangle. */
record MatrixReader(Statements statements, IndexSet assets, Matrix statement) {
  /** Yearly covariances. */
  double[][] read(double perYear) {
    int size = assets.labels().size();
    double[][] matrix = new double[size][size];
    Arrays.stream(matrix).forEach(row -> Arrays.fill(row, Double.NaN));
    if (statement.getTable() == null) {
      fromText(matrix);
    } else {
      fromFile(matrix);
    }
    double[] scales = scales(size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = entry(matrix, i, j) * scales[i] * scales[j] * perYear;
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  private double[] scales(int size) {
    Optional<Stdevs> stdevs = statements.one(Stdevs.class);
    if (stdevs.isPresent() != statement.isOfCorrelations()) {
      throw statements.fault(
          statement,
          stdevs.isPresent() ? "covariances already settle the stdevs" : "the stdevs are missing",
          "Give either covariances, or stdevs and correlations.");
    }
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return stdevs
        .map(
            given ->
                statements.byMember(
                    given.getValue(), "asset", assets, "the stdev", Range.NOT_NEGATIVE))
        .orElse(ones);
  }

  private double entry(double[][] matrix, int i, int j) {
    double value = Double.isNaN(matrix[i][j]) ? matrix[j][i] : matrix[i][j];
    boolean possible =
        statement.isOfCorrelations()
            ? Math.abs(value) <= 1 + 1e-9 && (i != j || value >= 1 - 1e-9)
            : !Double.isNaN(value) && (i != j || value >= 0);
    boolean lopsided = Math.abs(value - matrix[j][i]) > 1e-9 * Math.abs(value);
    if (possible && !lopsided) {
      return value;
    }
    String pair = "the entry for " + assets.labels().get(i) + " and " + assets.labels().get(j);
    if (Double.isNaN(value)) {
      throw statements.fault(statement, pair + " is missing", "Give one for each pair.");
    }
    String cause = pair + " is " + Spelling.number(value);
    throw lopsided
        ? statements.fault(
            statement,
            cause
                + " on one side of the diagonal, and "
                + Spelling.number(matrix[j][i])
                + " on the other",
            "The matrix must be symmetric.")
        : statements.fault(
            statement,
            cause,
            statement.isOfCorrelations()
                ? "A correlation is from -1 to 1, and that of an asset with itself is 1."
                : "A variance cannot be negative.");
  }

  private void fromText(double[][] matrix) {
    List<Formula> rows = ((ListLiteral) statement.getValue()).getItems();
    if (rows.size() != matrix.length) {
      throw statements.fault(
          statement,
          "the matrix has " + rows.size() + " rows for " + matrix.length + " assets",
          "Give one row for each asset, in their order.");
    }
    for (int i = 0; i < matrix.length; i++) {
      double[] row = statements.list(rows.get(i), "an entry", Range.ANY);
      if (row.length != i + 1 && row.length != matrix.length) {
        throw statements.fault(
            rows.get(i),
            "the row of " + assets.labels().get(i) + " has " + row.length + " entries",
            "Give all " + matrix.length + ", or the " + (i + 1) + " up to the diagonal.");
      }
      System.arraycopy(row, 0, matrix[i], 0, row.length);
    }
  }

  private void fromFile(double[][] matrix) {
    DataFile file = statements.context().table(statement.getTable());
    int[] rows = AssetRows.in(file, assets.labels(), statement, statements);
    for (int j = 0; j < matrix.length; j++) {
      int column = file.column(assets.labels().get(j));
      for (int i = 0; i < matrix.length; i++) {
        matrix[i][j] = file.isEmpty(rows[i], column) ? Double.NaN : file.number(rows[i], column);
      }
    }
  }
}
