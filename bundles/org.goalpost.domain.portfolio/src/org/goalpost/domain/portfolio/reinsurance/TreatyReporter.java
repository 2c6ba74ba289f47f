package org.goalpost.domain.portfolio.reinsurance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.goalpost.core.Table;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Reporter;
import org.goalpost.core.text.Numbers;

/** Describes a treaty: the retention for each claim size, and its kind if it is a standard one. */
final class TreatyReporter implements Reporter {
  private final ClaimSizes claims;
  private final int[] retentions;
  private final Expression premium;
  private final double noise;

  TreatyReporter(ClaimSizes claims, int[] retentions, Expression premium) {
    this.claims = claims;
    this.retentions = retentions;
    this.premium = premium;
    noise = 1e-7 * claims.size(claims.count() - 1);
  }

  @Override
  public Report report(double[] point, Reoptimizer reoptimizer) {
    double[] kept = Arrays.stream(retentions).mapToDouble(j -> point[j]).toArray();
    double[] chances = claims.probabilities();
    List<List<Object>> rows = new ArrayList<>();
    boolean monotone = true;
    for (int c = 0; c < kept.length; c++) {
      double ceded = claims.size(c) - kept[c];
      rows.add(List.of(claims.size(c), chances[c], kept[c], ceded < 1e-3 * noise ? 0 : ceded));
      double rise = c == 0 ? 0 : kept[c] - kept[c - 1];
      monotone &= c == 0 || (rise >= -noise && rise <= claims.size(c) - claims.size(c - 1) + noise);
    }
    Map<String, String> summary = new LinkedHashMap<>();
    summary.put("treaty", kind(kept));
    summary.put("price", rounded(premium.value(point)));
    return new Report(
        summary,
        Map.of("retention", new Table(List.of("claim", "probability", "retained", "ceded"), rows)),
        monotone
            ? List.of()
            : List.of(
                "In a treaty here, one party pays less for a larger claim. The line 'monotone'"
                    + " rules that out."));
  }

  private String kind(double[] kept) {
    double largest = claims.size(kept.length - 1);
    double top = kept[kept.length - 1];
    if (follows(kept, size -> size)) {
      return "none";
    } else if (follows(kept, size -> Math.min(size, top))) {
      return "stop-loss above " + rounded(top);
    } else if (follows(kept, size -> size * top / largest)) {
      return "quota share, " + rounded(100 - 100 * top / largest) + "% ceded";
    }
    return "tailored";
  }

  private boolean follows(double[] kept, DoubleUnaryOperator retention) {
    return IntStream.range(0, kept.length)
        .allMatch(c -> Math.abs(kept[c] - retention.applyAsDouble(claims.size(c))) <= noise);
  }

  private String rounded(double value) {
    return Numbers.exact(Numbers.significant(Math.abs(value) < 1e-3 * noise ? 0 : value, 6));
  }
}
