package org.goalpost.ui.portfolio;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.InputException;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.ide.TextEdits;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Replacement;
import org.goalpost.language.source.Span;
import org.goalpost.language.syntax.Spans;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.Statement;
import org.goalpost.model.portfolio.Asset;
import org.goalpost.model.portfolio.AssetList;
import org.goalpost.model.portfolio.HistoryFile;
import org.goalpost.model.portfolio.WeightRange;

/** The limits as a portfolio's text states them, and the least changes that set one. */
record MandateText(String text, Model model) {
  private static final Pattern PERCENT = Pattern.compile("(-?\\d{0,9}\\.?\\d{1,15})\\s*%");

  /** What the statement about all assets says. */
  Optional<String> general(Limit limit) {
    return generalFormula(limit).map(this::typed);
  }

  /** What one asset says. */
  Optional<String> own(String name, Limit limit) {
    return asset(name).flatMap(asset -> formula(asset, limit)).map(this::typed);
  }

  /** An empty value restores what holds if nothing is stated. */
  List<Replacement> setGeneral(Limit limit, String typed) {
    String value = checked(typed.isBlank() ? limit.unstated : typed);
    return List.of(
        generalFormula(limit)
            .map(formula -> Replacement.of(Spans.of(formula), value))
            .orElseGet(() -> newLine(limit.statement.formatted(value))));
  }

  /** An empty value removes the asset's exception. */
  List<Replacement> setOwn(String name, Limit limit, String typed) {
    Optional<Asset> asset = asset(name);
    Optional<EObject> formula = asset.flatMap(found -> formula(found, limit));
    if (typed.isBlank()) {
      return formula.map(old -> removal(asset.orElseThrow(), old, limit)).orElse(List.of());
    }
    String value = checked(typed);
    String property = limit.keyword + " " + value;
    if (formula.isPresent()) {
      return List.of(Replacement.of(Spans.of(formula.get()), value));
    } else if (asset.isEmpty()) {
      return List.of(newLine("asset " + Spelling.name(name) + " { " + property + " }"));
    }
    List<Span> others = properties(asset.get());
    int nameEnd = Spans.ofName(asset.get()).end();
    return List.of(
        others.isEmpty()
            ? new Replacement(
                nameEnd, Spans.of(asset.get()).end() - nameEnd, " { " + property + " }")
            : new Replacement(others.get(others.size() - 1).end(), 0, ", " + property));
  }

  private List<Replacement> removal(Asset asset, EObject formula, Limit limit) {
    List<Span> all = properties(asset);
    Span span = Spans.of(formula);
    int at = all.indexOf(span);
    if (at > 0) {
      return cut(all.get(at - 1).end(), span.end());
    } else if (all.size() > 1) {
      int end = text.indexOf(',', span.end()) + 1;
      return cut(
          text.lastIndexOf(limit.keyword, span.offset() - 1),
          text.startsWith(" ", end) ? end + 1 : end);
    }
    return declaresAssets()
        ? cut(Spans.ofName(asset).end(), Spans.of(asset).end())
        : List.of(new TextEdits(text).remove(asset));
  }

  /** Whether the asset statements are all that names the assets. */
  private boolean declaresAssets() {
    return model.getStatements().stream()
        .noneMatch(s -> s instanceof HistoryFile || s instanceof AssetList);
  }

  private static List<Replacement> cut(int from, int to) {
    return List.of(new Replacement(from, to - from, ""));
  }

  private static List<Span> properties(Asset asset) {
    return asset.eContents().stream()
        .map(Spans::of)
        .sorted(Comparator.comparingInt(Span::offset))
        .toList();
  }

  /** After the last line about limits, or else at the end. */
  private Replacement newLine(String line) {
    return new TextEdits(text)
        .addAfter(
            model.getStatements().stream()
                .filter(statement -> statement instanceof Asset || statement instanceof WeightRange)
                .toList(),
            line);
  }

  private static String checked(String typed) {
    Matcher percent = PERCENT.matcher(typed.strip());
    String value =
        percent.matches()
            ? new BigDecimal(percent.group(1)).movePointLeft(2).stripTrailingZeros().toPlainString()
            : typed.strip();
    ParsedModel probe = ParsedModel.of(ModelText.of("portfolio P\nweights " + value + " to 1"));
    if (probe.hasSyntaxErrors() || value.contains("//") || value.lines().count() > 1) {
      throw new InputException(
          "'" + typed + "' is not a number or a formula", "Type 0.25, 25% or the name of a param.");
    }
    return value;
  }

  private Optional<Asset> asset(String name) {
    return model.getStatements().stream()
        .filter(statement -> statement instanceof Asset asset && name.equals(asset.getName()))
        .map(Asset.class::cast)
        .findFirst();
  }

  private static Optional<EObject> formula(Asset asset, Limit limit) {
    return Optional.ofNullable((EObject) asset.eGet(limit.own()));
  }

  private Optional<EObject> generalFormula(Limit limit) {
    return model.getStatements().stream()
        .filter(limit.general().getEContainingClass()::isInstance)
        .findFirst()
        .map((Statement statement) -> (EObject) statement.eGet(limit.general()));
  }

  private String typed(EObject formula) {
    Span span = Spans.of(formula);
    return text.substring(span.offset(), span.end()).replaceAll("\\s+", " ");
  }
}
