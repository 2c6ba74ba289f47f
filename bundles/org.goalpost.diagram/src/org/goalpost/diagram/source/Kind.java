package org.goalpost.diagram.source;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.goalpost.model.core.CorePackage;
import org.goalpost.model.supplychain.SupplyChainPackage;
import org.jspecify.annotations.Nullable;

/**
 * What a diagram can show. Statements are listed in the order in which a model usually has them.
 */
public enum Kind {
  /** The header, and so the model as a whole. */
  MODEL("Model", "", CorePackage.Literals.MODEL),
  SET("Set", "set", CorePackage.Literals.SET_DECLARATION),
  PRODUCTS("Products", "products", SupplyChainPackage.Literals.PRODUCT_LIST),
  FACTOR("Scenarios", "scenarios", CorePackage.Literals.SCENARIO_FACTOR),
  SUPPLIER("Supplier", "supplier", SupplyChainPackage.Literals.SUPPLIER),
  PLANT("Plant", "plant", SupplyChainPackage.Literals.PLANT),
  WAREHOUSE("Warehouse", "warehouse", SupplyChainPackage.Literals.WAREHOUSE),
  CUSTOMER("Customer", "customer", SupplyChainPackage.Literals.CUSTOMER),
  LINK("Link", "link", SupplyChainPackage.Literals.LINK),
  PARAM("Parameter", "param", CorePackage.Literals.PARAM_DECLARATION),
  VARIABLE("Decision", "var", CorePackage.Literals.VARIABLE_DECLARATION),
  LET("Formula", "let", CorePackage.Literals.LET_DECLARATION),
  CONSTRAINT("Constraint", "constraint", CorePackage.Literals.CONSTRAINT_DECLARATION),
  GOAL("Goal", "goal", CorePackage.Literals.GOAL_DECLARATION),
  OBJECTIVE("Objective", "minimize", CorePackage.Literals.OBJECTIVE_DECLARATION),
  /** The end of a link that names no site. */
  UNKNOWN_SITE("Unknown site", "", null),
  /** A word of a domain's vocabulary, such as {@code totalCost}. */
  QUANTITY("Quantity", "", null);

  /** The kinds of site, in the order in which goods pass them. */
  public static final List<Kind> SITES = List.of(SUPPLIER, PLANT, WAREHOUSE, CUSTOMER);

  private final String title;
  private final String keyword;
  private final @Nullable EClass type;

  Kind(String title, String keyword, @Nullable EClass type) {
    this.title = title;
    this.keyword = keyword;
    this.type = type;
  }

  /** The kind of a statement; {@link #MODEL} for one that no diagram shows. */
  public static Kind of(EObject object) {
    for (Kind kind : values()) {
      if (kind.type != null && kind.type.isInstance(object)) {
        return kind;
      }
    }
    return MODEL;
  }

  public String title() {
    return title;
  }

  /** The title as it stands inside a sentence. */
  public String noun() {
    return title.toLowerCase(Locale.ROOT);
  }

  /** The word that starts a new statement of this kind. */
  public String keyword() {
    return keyword;
  }

  /** Whether links can end here. */
  public boolean isSite() {
    return this == UNKNOWN_SITE || SITES.contains(this);
  }

  /** Whether a statement of this kind declares a name. */
  public boolean isNamed() {
    return type != null && this != LINK && this != PRODUCTS;
  }

  /** The metamodel's sentence about this kind. */
  public String help() {
    return type == null ? "" : Objects.toString(EcoreUtil.getDocumentation(type), "");
  }
}
