package org.goalpost.ui.portfolio;

import static org.goalpost.model.portfolio.PortfolioPackage.Literals.ASSET__COST;
import static org.goalpost.model.portfolio.PortfolioPackage.Literals.ASSET__CURRENT;
import static org.goalpost.model.portfolio.PortfolioPackage.Literals.ASSET__LOT;
import static org.goalpost.model.portfolio.PortfolioPackage.Literals.ASSET__LOWER;
import static org.goalpost.model.portfolio.PortfolioPackage.Literals.ASSET__UPPER;
import static org.goalpost.model.portfolio.PortfolioPackage.Literals.LOT_SIZE__VALUE;
import static org.goalpost.model.portfolio.PortfolioPackage.Literals.STARTING_WEIGHTS__VALUE;
import static org.goalpost.model.portfolio.PortfolioPackage.Literals.TRADING_COST__VALUE;
import static org.goalpost.model.portfolio.PortfolioPackage.Literals.WEIGHT_RANGE__LOWER;
import static org.goalpost.model.portfolio.PortfolioPackage.Literals.WEIGHT_RANGE__UPPER;

import org.eclipse.emf.ecore.EReference;

/** A column of the table: what one asset can state, and the statement about all of them. */
enum Limit {
  MINIMUM("Minimum", "minimum", "weights %s to 1", "0"),
  MAXIMUM("Maximum", "maximum", "weights 0 to %s", "1"),
  CURRENT("Today", "current", "starting weights %s", "0"),
  COST("Trading cost", "cost", "trading cost %s", "0"),
  LOT("Lot", "lot", "lots %s", "0");

  final String heading;
  final String keyword;
  final String statement;
  final String unstated;

  Limit(String heading, String keyword, String statement, String unstated) {
    this.heading = heading;
    this.keyword = keyword;
    this.statement = statement;
    this.unstated = unstated;
  }

  EReference own() {
    return switch (this) {
      case MINIMUM -> ASSET__LOWER;
      case MAXIMUM -> ASSET__UPPER;
      case CURRENT -> ASSET__CURRENT;
      case COST -> ASSET__COST;
      case LOT -> ASSET__LOT;
    };
  }

  EReference general() {
    return switch (this) {
      case MINIMUM -> WEIGHT_RANGE__LOWER;
      case MAXIMUM -> WEIGHT_RANGE__UPPER;
      case CURRENT -> STARTING_WEIGHTS__VALUE;
      case COST -> TRADING_COST__VALUE;
      case LOT -> LOT_SIZE__VALUE;
    };
  }
}
