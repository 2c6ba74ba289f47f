package org.goalpost.diagram.source;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.goalpost.model.core.Formula;
import org.goalpost.model.supplychain.Link;

/** Something that a form can set on an element. */
public enum Attribute {
  EXISTING("Already open", "existing", "existing", ""),
  SUPPLY("Supply", "supply", "supply", "unlimited"),
  INVESTMENT("Investment", "investment", "investment", "0"),
  CAPACITY("Capacity", "capacity", "capacity", "unlimited"),
  COST("Unit cost", "cost", "cost", "0"),
  RELIABILITY("Reliability", "reliability", "reliability", "1"),
  NEEDS("Capacity per unit", "needs", "needs", "1"),
  EXPANSION("Expansion", "expansion", "expansion", "none"),
  EXPANSION_COST("Expansion cost", "expansionCost", "at", "0"),
  CURRENT("Today's plan", "current", "current", "not given"),
  DEMAND("Demand", "demand", "demand", "0"),
  SHORTAGE("Shortage price", "shortage", "shortage", "not allowed"),
  DIRECTION("Direction", "direction", "", ""),
  EXPRESSION("Quantity", "expression", "", ""),
  RELATION("Should be", "relation", "", ""),
  TARGET("Target", "target", "", ""),
  PRIORITY("Priority", "priority", "priority", "1"),
  WEIGHT("Weight", "weights", "weight", "1"),
  TOLERANCE("Tolerance", "tolerances", "tolerance", "none"),
  CONDITION("Rule", "condition", "", ""),
  VALUE("Value", "value", "", ""),
  LOWER("At least", "lower", ">=", "no bound"),
  UPPER("At most", "upper", "<=", "no bound");

  private final String title;
  private final String feature;
  private final String keyword;
  private final String unset;

  Attribute(String title, String feature, String keyword, String unset) {
    this.title = title;
    this.feature = feature;
    this.keyword = keyword;
    this.unset = unset;
  }

  /** The attributes that a statement can be given, in the order of its form. */
  public static List<Attribute> of(EObject statement) {
    return Stream.of(values())
        .filter(attribute -> statement.eClass().getEStructuralFeature(attribute.feature) != null)
        // A link has a target too, but that is its end.
        .filter(attribute -> attribute != TARGET || !(statement instanceof Link))
        .filter(attribute -> attribute.isOptional() || !attribute.text(statement).isEmpty())
        .toList();
  }

  public String title() {
    return title;
  }

  /** The word before the value; empty for a value that the statement cannot do without. */
  public String keyword() {
    return keyword;
  }

  /** What holds when the attribute is left out. */
  public String whenUnset() {
    return unset;
  }

  public boolean isOptional() {
    return !keyword.isEmpty();
  }

  /** Whether it can have a value for each scenario. */
  public boolean variesByScenario() {
    return variesByProduct()
        || EnumSet.of(INVESTMENT, CAPACITY, EXPANSION, EXPANSION_COST).contains(this);
  }

  /** Whether it can have a value for each product. */
  public boolean variesByProduct() {
    return EnumSet.of(SUPPLY, COST, NEEDS, DEMAND, SHORTAGE).contains(this);
  }

  /** Its feature in the statement's class, which must have it. */
  public EStructuralFeature feature(EObject statement) {
    return Objects.requireNonNull(statement.eClass().getEStructuralFeature(feature), feature);
  }

  /** The value as it is written; empty if it is left out. */
  public String text(EObject statement) {
    return Tokens.text(statement, feature(statement));
  }

  /** The value, if it is given and is one formula. */
  public Optional<Formula> formula(EObject statement) {
    return statement.eGet(feature(statement)) instanceof Formula formula
        ? Optional.of(formula)
        : Optional.empty();
  }

  /** The metamodel's sentence about the attribute. */
  public String help(EObject statement) {
    return Objects.toString(EcoreUtil.getDocumentation(feature(statement)), "");
  }
}
