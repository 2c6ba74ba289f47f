package org.goalpost.domain.supplychain;

import org.goalpost.model.core.Model;
import org.goalpost.model.domain.Domain;
import org.goalpost.model.domain.DomainContext;

/**
 * Two-stage network design, after Azaron (2010), equations 1 to 5: sites open before the scenario
 * is known; flows, shortages and expansion are chosen in each.
 */
public final class SupplyChainDomain implements Domain {
  @Override
  public Reporting define(Model model, DomainContext context) {
    Network network = new NetworkReader(model, context).read();
    NetworkDoubts.raise(network, context);
    var plan =
        new Decisions(
            network, context, context.hasRoomPerScenario(model, Decisions.count(network)));
    var costs = new Costs(network, plan);
    int rules = context.hasErrors() ? 0 : new Equations(network, plan, context).add();
    new Vocabulary(network, plan, costs, context).define();
    return problem ->
        new PlanReporter(
            network,
            plan,
            costs,
            new Waste(problem, network, plan, costs),
            new FlowSwitches(network, plan, problem.constraints().subList(0, rules)));
  }
}
