package org.goalpost.domain.portfolio.market;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.InputException;
import org.goalpost.core.text.Suggestions;
import org.goalpost.model.domain.DataFile;
import org.goalpost.model.reading.Statements;

/** Finds the assets in a file whose first column names them. */
public final class AssetRows {
  private AssetRows() {}

  /** The row of each asset; the part is blamed if one has none. */
  public static int[] in(DataFile file, List<String> assets, EObject part, Statements statements) {
    Map<String, Integer> rows = new HashMap<>();
    for (int row = 0; row < file.rowCount(); row++) {
      if (rows.put(file.text(row, 0), row) != null) {
        throw new InputException(
            file.location(row, 0), file.text(row, 0) + " has two rows", "Remove one.");
      }
    }
    for (String asset : assets) {
      if (!rows.containsKey(asset)) {
        throw statements.fault(
            part, "the file has no row for " + asset, Suggestions.advice(asset, names(file)));
      }
    }
    return assets.stream().mapToInt(asset -> rows.getOrDefault(asset, 0)).toArray();
  }

  static List<String> names(DataFile file) {
    return IntStream.range(0, file.rowCount()).mapToObj(row -> file.text(row, 0)).toList();
  }
}
