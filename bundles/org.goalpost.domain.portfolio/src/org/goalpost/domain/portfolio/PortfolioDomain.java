package org.goalpost.domain.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.goalpost.domain.portfolio.market.Market;
import org.goalpost.domain.portfolio.market.MarketReader;
import org.goalpost.model.core.Model;
import org.goalpost.model.domain.Domain;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.portfolio.Backtest;
import org.goalpost.model.reading.Statements;

/**
 * Portfolio selection for goal programming (Azmi and Tamiz 2010) and for vector risk (Balbás,
 * Balbás and Balbás 2010, equation 15).
 */
public final class PortfolioDomain implements Domain {
  /** A model as far as its own statements take it. */
  record Fund(
      Market market, Mandate mandate, Positions positions, List<Attributes.Exposure> exposures) {}

  @Override
  public Reporting define(Model model, DomainContext context) {
    var statements = new Statements(model, context);
    Fund fund = define(statements, new MarketReader(statements).read(), Optional.empty());
    Optional<RollingTest> backtest =
        statements.one(Backtest.class).map(plan -> new RollingTest(statements, plan, fund));
    return problem -> new PortfolioReporter(fund, backtest);
  }

  /** Weights are given only in the window of a backtest: those that it starts from. */
  static Fund define(Statements statements, Market market, Optional<double[]> weights) {
    var periods = new PeriodVocabulary(statements, market, weights.isPresent());
    var attributes = new Attributes(statements, market);
    var mandate = new Mandate(statements, market, weights);
    var positions = new Positions(statements, market, mandate);
    List<String> names = new ArrayList<>(periods.define(positions));
    names.addAll(new Vocabulary(statements.context(), market, mandate, positions).define());
    return new Fund(market, mandate, positions, attributes.define(positions, names));
  }
}
