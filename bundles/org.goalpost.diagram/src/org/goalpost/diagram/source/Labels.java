package org.goalpost.diagram.source;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.Indexed;
import org.goalpost.model.core.ListLiteral;
import org.goalpost.model.core.NumberLiteral;
import org.goalpost.model.supplychain.Customer;
import org.goalpost.model.supplychain.Facility;
import org.goalpost.model.supplychain.Link;
import org.goalpost.model.supplychain.Site;
import org.jspecify.annotations.Nullable;

/** The words on a diagram's elements. A number of the model is never rounded. */
public final class Labels {
  private Labels() {}

  /** The lines under a site's name. */
  public static List<String> details(Site site) {
    List<String> lines = new ArrayList<>();
    if (site instanceof Facility facility) {
      String extra = Attribute.EXPANSION.formula(site).map(f -> " + " + brief(f)).orElse("");
      line(site, Attribute.CAPACITY, "capacity").ifPresent(line -> lines.add(line + extra));
      if (facility.isExisting()) {
        lines.add("already open");
      } else {
        line(site, Attribute.INVESTMENT, "investment").ifPresent(lines::add);
      }
      line(site, Attribute.COST, "unit cost").ifPresent(lines::add);
    } else if (site instanceof Customer) {
      lines.add(line(site, Attribute.DEMAND, "demand").orElse("no demand yet"));
      line(site, Attribute.SHORTAGE, "shortage").ifPresent(lines::add);
    } else {
      lines.add(line(site, Attribute.SUPPLY, "supply").orElse("unlimited supply"));
      line(site, Attribute.COST, "unit cost").ifPresent(lines::add);
      line(site, Attribute.RELIABILITY, "reliability").ifPresent(lines::add);
    }
    return lines;
  }

  /** A link's unit cost, and its capacity if it has one. */
  public static String link(Link link) {
    String cost = Attribute.COST.formula(link).map(Labels::brief).orElse("");
    return line(link, Attribute.CAPACITY, cost.isEmpty() ? "max" : cost + " · max").orElse(cost);
  }

  /** A statement's name, with its indices as they are written. */
  public static String name(EObject statement) {
    String name = Element.of(statement).name();
    if (statement instanceof Indexed indexed && !indexed.getIndices().isEmpty()) {
      return indexed.getIndices().stream()
          .map(Tokens::text)
          .collect(Collectors.joining(", ", name + "[", "]"));
    }
    return name;
  }

  /** What a goal, objective or constraint asks for. */
  public static String formula(EObject statement) {
    String text =
        Stream.of(
                Attribute.DIRECTION,
                Attribute.EXPRESSION,
                Attribute.RELATION,
                Attribute.TARGET,
                Attribute.CONDITION)
            .filter(Attribute.of(statement)::contains)
            .map(attribute -> attribute.text(statement))
            .collect(Collectors.joining(" "));
    return text.replace(">=", "≥").replace("<=", "≤").replace("==", "=");
  }

  /** A goal's weight and tolerance, if they are given and short. */
  public static String importance(EObject statement) {
    String text =
        Stream.of(Attribute.WEIGHT, Attribute.TOLERANCE)
            .filter(
                each -> Attribute.of(statement).contains(each) && !each.text(statement).isEmpty())
            .map(each -> each.keyword() + " " + each.text(statement))
            .collect(Collectors.joining(", "));
    return text.length() <= 26 ? text : "";
  }

  /** Every attribute that is given, in full, one to a line. */
  public static List<String> attributes(EObject statement) {
    return Attribute.of(statement).stream()
        .filter(attribute -> !attribute.text(statement).isEmpty())
        .map(a -> a == Attribute.EXISTING ? a.title() : a.title() + ": " + a.text(statement))
        .toList();
  }

  /** A number, the range of a list of numbers, or else the formula as it is written. */
  public static String brief(Formula formula) {
    List<Double> values = new ArrayList<>();
    if (!collectNumbers(formula, values) || values.isEmpty()) {
      return Tokens.text(formula);
    }
    double least = Collections.min(values);
    double most = Collections.max(values);
    return least == most ? exact(least) : exact(least) + "–" + exact(most);
  }

  private static boolean collectNumbers(@Nullable Formula formula, List<Double> values) {
    if (formula instanceof NumberLiteral number) {
      return Double.isFinite(number.getValue()) && values.add(number.getValue());
    }
    return formula instanceof ListLiteral list
        && list.getItems().stream().allMatch(i -> collectNumbers(ValueGrid.valueOf(i), values));
  }

  private static String exact(double value) {
    String digits = Spelling.number(value);
    if (digits.contains("e")) {
      return digits;
    }
    var format = new DecimalFormat("#,##0.#", DecimalFormatSymbols.getInstance(Locale.ROOT));
    format.setMaximumFractionDigits(digits.length());
    return format.format(new BigDecimal(digits));
  }

  private static Optional<String> line(EObject statement, Attribute attribute, String word) {
    return attribute.formula(statement).map(formula -> word + " " + brief(formula));
  }
}
