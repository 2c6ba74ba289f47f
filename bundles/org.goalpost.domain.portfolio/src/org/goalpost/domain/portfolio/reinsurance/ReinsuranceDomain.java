package org.goalpost.domain.portfolio.reinsurance;

import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Variable;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Model;
import org.goalpost.model.domain.Domain;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.domain.Quantity;
import org.goalpost.model.reading.Statements;
import org.goalpost.model.reading.Statements.Range;
import org.goalpost.model.reinsurance.Budget;
import org.goalpost.model.reinsurance.Income;
import org.goalpost.model.reinsurance.Monotone;
import org.goalpost.model.reinsurance.Premium;

/** Optimal reinsurance, after Balbás, Balbás and Balbás (2010), equation 16. */
public final class ReinsuranceDomain implements Domain {
  @Override
  public Reporting define(Model model, DomainContext context) {
    var treaty = new Treaty(new Statements(model, context));
    Expression premium = treaty.define();
    return problem -> new TreatyReporter(treaty.claims, treaty.retentions, premium);
  }

  /** The variables, rules and names of one model. */
  private static final class Treaty {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private final Statements statements;
    private final DomainContext context;
    private final ClaimSizes claims;
    private final IndexSet sizes;
    private final int[] retentions;

    Treaty(Statements statements) {
      this.statements = statements;
      context = statements.context();
      claims = ClaimSizes.read(statements);
      sizes =
          context.defineSet(
              "Claims", "The sizes that the claims can have, rising.", claims.labels());
      context.addFactor(claims.origin(), sizes, claims.probabilities());
      retentions = new int[claims.count()];
      SourceLocation place = context.locate(claims.origin());
      for (int c = 0; c < retentions.length; c++) {
        retentions[c] =
            context.addVariable(
                new Variable(name("retention", c), false, 0, claims.size(c), place));
      }
    }

    /** Returns the premium. */
    Expression define() {
      context.defineQuantity(
          "retention",
          "What the insurer pays of a claim of this size.",
          new Quantity(List.of(sizes), 1, false, (at, s) -> retained(at[0])));
      byClaim(
          "claim",
          "The size of the claims. Each size is a scenario.",
          c -> Linear.constant(claims.size(c)));
      byClaim("retained", "What the insurer pays of the claims.", this::retained);
      byClaim(
          "ceded",
          "What the reinsurer pays of the claims.",
          c -> retained(c).times(-1).plus(claims.size(c)));
      Expression premium = premium();
      double income =
          statements
              .one(Income.class)
              .map(s -> statements.number(s.getValue(), "the income", Range.ANY, 0))
              .orElse(0.0);
      context.defineQuantity(
          "premium",
          "What the reinsurer charges.",
          new Quantity(List.of(), 0, false, (at, s) -> premium));
      byClaim(
          "loss",
          "What is retained, plus the premium, less the income.",
          c -> retained(c).plus(premium).plus(-income));
      statements
          .one(Budget.class)
          .ifPresent(
              budget -> {
                double most =
                    statements.number(budget.getValue(), "the budget", Range.NOT_NEGATIVE, 0);
                rule("budget", premium, -NO_LIMIT, most, budget);
              });
      statements.one(Monotone.class).ifPresent(this::addMonotony);
      return premium;
    }

    private Expression premium() {
      Premium principle = statements.one(Premium.class).orElseThrow(this::noPremium);
      Expression price = context.expression(principle.getValue()).orElse(Linear.ZERO);
      if (!price.curvature().isConvex()) {
        context.error(
            principle,
            "the premium is not convex",
            "Add risk functions of ceded; do not subtract them.");
        return Linear.ZERO;
      }
      if (!(price instanceof Linear linear) || linear.size() == 0) {
        return price;
      }
      // As a variable it keeps each scenario's loss to two terms.
      Linear premium =
          Linear.of(
              context.addVariable(
                  new Variable("premium", false, -NO_LIMIT, NO_LIMIT, context.locate(principle))));
      rule("premium", premium.minus(price), 0, 0, principle);
      return premium;
    }

    private InputException noPremium() {
      return statements.fault(
          statements.model(),
          "the model does not say what reinsurance costs",
          "Add a line such as: premium 1.2 * mean(ceded).");
    }

    private void addMonotony(Monotone statement) {
      for (int c = 1; c < retentions.length; c++) {
        double rise = claims.size(c) - claims.size(c - 1);
        rule(name("monotone", c), retained(c).minus(retained(c - 1)), 0, rise, statement);
      }
    }

    private Linear retained(int claim) {
      return Linear.of(retentions[claim]);
    }

    private void byClaim(String name, String help, IntFunction<Expression> value) {
      context.defineQuantity(
          name,
          help,
          new Quantity(List.of(), 0, true, (at, s) -> value.apply(context.outcome(sizes, s))));
    }

    private void rule(String name, Expression value, double lower, double upper, EObject origin) {
      context.addConstraint(new Constraint(name, value, lower, upper, context.locate(origin)));
    }

    private String name(String stem, int claim) {
      return Spelling.indexed(stem, List.of(sizes.labels().get(claim)));
    }
  }
}
