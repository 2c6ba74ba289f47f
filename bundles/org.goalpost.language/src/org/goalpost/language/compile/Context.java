package org.goalpost.language.compile;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.problem.Alternatives;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.language.compile.Term.Amount;
import org.goalpost.language.compile.Term.Data;
import org.goalpost.language.source.Limit;
import org.goalpost.model.core.Comparator;
import org.goalpost.model.core.Declaration;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.TableSource;
import org.goalpost.model.core.Weighted;
import org.goalpost.model.domain.DataFile;
import org.goalpost.model.domain.Domain;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.domain.ModelFunction;
import org.goalpost.model.domain.Quantity;
import org.goalpost.model.domain.Scenario;
import org.goalpost.model.domain.Values;

/** The compiler as a domain sees it. No fault of the user's escapes into the domain's code. */
final class Context implements DomainContext {
  private final Binder binder;
  private final Faults faults;
  private final Problem.Builder problem;
  private final DataFiles files;
  private final Rules rules;
  private final Declarations declarations;
  private final Function<Domain, Problem> again;
  private final Map<Weighted, Optional<GoalTerms>> goalTerms = new HashMap<>();

  Context(
      Binder binder,
      Problem.Builder problem,
      DataFiles files,
      Rules rules,
      Declarations declarations,
      Function<Domain, Problem> again) {
    this.binder = binder;
    this.faults = binder.faults;
    this.problem = problem;
    this.files = files;
    this.rules = rules;
    this.declarations = declarations;
    this.again = again;
  }

  @Override
  public SourceLocation locate(EObject part) {
    return faults.locate(part);
  }

  @Override
  public void error(EObject part, String cause, String advice) {
    faults.report(new Fault(part, cause, advice));
  }

  @Override
  public void warn(EObject part, String cause, String advice) {
    faults.warn(part, cause, advice);
  }

  @Override
  public void report(EObject part, Diagnostic diagnostic) {
    faults.report(part, diagnostic);
  }

  @Override
  public boolean hasErrors() {
    return faults.hasErrors();
  }

  @Override
  public Path file(TableSource source) {
    return files.file(source);
  }

  @Override
  public DataFile table(TableSource source) {
    return files.table(source, faults);
  }

  @Override
  public IndexSet defineSet(String name, String help, List<String> members) {
    MemberSet set = declarations.known(MemberSet.ofLabels(name, members));
    if (set.size() != members.size()) {
      throw new IllegalArgumentException("the members of " + name + " are not all different");
    }
    define(name, help, new Meaning.Listed(set));
    return set;
  }

  @Override
  public IndexSet defineSet(String name, String help, Formula members) {
    MemberSet set =
        faults
            .attempt(members, () -> declarations.set(name, members))
            .orElse(MemberSet.range(name, 1, 0));
    define(name, help, new Meaning.Listed(set));
    return set;
  }

  @Override
  public void defineQuantity(String name, String help, Quantity quantity) {
    define(name, help, new Meaning.Derived(quantity));
  }

  private void define(String name, String help, Meaning meaning) {
    binder.definitions.define(name, meaning);
    binder.symbols.declareWord(name, help, meaning);
  }

  @Override
  public void defineFunction(ModelFunction function) {
    binder.calls.define(function);
  }

  @Override
  public OptionalDouble number(Formula data) {
    return faults
        .attempt(
            data,
            () ->
                binder.certain(binder.data(data, Scope.EMPTY), data, "this value").at(new Frame()))
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }

  @Override
  public List<Integer> positions(Formula members, IndexSet set) {
    return faults
        .attempt(
            members,
            () -> {
              Term term = binder.references.someOf(members, (MemberSet) set, Scope.EMPTY);
              binder.certain(term, members, "this set");
              return binder.references.positions(term, members, (MemberSet) set).apply(new Frame());
            })
        .orElse(List.of());
  }

  @Override
  public Optional<Expression> expression(Formula formula) {
    return faults.attempt(
        formula,
        () -> {
          Amount amount = binder.amount(formula, Scope.EMPTY);
          return binder.kept(binder.certain(amount, formula, "this value"), new Frame(), formula);
        });
  }

  @Override
  public Values evaluate(Formula data) {
    return faults
        .attempt(data, () -> values(data, Scope.EMPTY, MemberSet.range("", 1, 1)))
        .orElse(Values.constant(0));
  }

  @Override
  public Values evaluate(Formula data, String member, IndexSet set) {
    Scope scope = Scope.EMPTY.with(member, (MemberSet) set, null).allAtHand();
    return faults
        .attempt(data, () -> values(data, scope, (MemberSet) set))
        .orElse(Values.constant(0));
  }

  private Values values(Formula formula, Scope scope, MemberSet set) {
    Data data = binder.data(formula, scope);
    boolean byMember = (data.needs() & 1) != 0;
    boolean drawn = binder.distributions.reach(formula);
    int members = byMember || drawn ? set.size() : 1;
    int scenarios = binder.scenarios.copies(binder.varies(data)).size();
    binder.budget.spend(Limit.VALUES, (double) members * scenarios, formula);
    double[] numbers = new double[members * scenarios];
    Frame frame = new Frame();
    frame.sets[0] = set;
    for (int i = 0; i < numbers.length; i++) {
      frame.scenario = i / members;
      frame.positions[0] = i % members;
      numbers[i] = data.at(frame);
    }
    return new Evaluated(numbers, members, byMember, drawn, scenarios > 1);
  }

  private record Evaluated(
      double[] numbers, int members, boolean isByMember, boolean isDrawn, boolean uncertain)
      implements Values {
    @Override
    public double at(int member, int scenario) {
      return numbers[(uncertain ? scenario * members : 0) + (members > 1 ? member : 0)];
    }
  }

  @Override
  public void addFactor(EObject part, IndexSet outcomes, double[] probabilities) {
    faults.run(part, () -> binder.scenarios.add(part, (MemberSet) outcomes, probabilities, false));
  }

  @Override
  public int outcome(IndexSet factor, int scenario) {
    return binder.scenarios.outcome((MemberSet) factor, scenario);
  }

  @Override
  public IntPredicate addFailure(String label, Formula reliability) {
    IntToDoubleFunction share = addReliability(label, reliability);
    return scenario -> share.applyAsDouble(scenario) < 0.5;
  }

  @Override
  public IntToDoubleFunction addReliability(String label, Formula reliability) {
    MemberSet outcomes = MemberSet.ofLabels(label, List.of("", label));
    double works =
        faults
            .attempt(reliability, () -> declarations.probability(reliability, "reliability"))
            .orElse(1.0);
    faults.run(
        reliability,
        () -> binder.scenarios.add(reliability, outcomes, new double[] {works, 1 - works}, true));
    return binder.scenarios.isAverage()
        ? scenario -> works
        : scenario -> 1 - binder.scenarios.outcome(outcomes, scenario);
  }

  @Override
  public List<Scenario> scenarios() {
    return binder.scenarios.all();
  }

  @Override
  public boolean hasRoomFor(EObject part, double variables) {
    return faults.run(part, () -> binder.budget.spend(Limit.VARIABLES, variables, part));
  }

  @Override
  public boolean hasRoomPerScenario(EObject part, double variables) {
    double all = variables * scenarios().size();
    return hasRoomFor(part, variables)
        && faults.run(part, () -> binder.budget.spend(Limit.SCENARIO_VARIABLES, all, part));
  }

  @Override
  public int addVariable(Variable variable) {
    return problem.variable(variable);
  }

  @Override
  public int addVariablesPerScenario(List<Variable> block, IntFunction<String> names) {
    return problem.variablesPerScenario(block, scenarios().size(), names);
  }

  @Override
  public void setCurrent(int variable, double value) {
    problem.current(variable, value);
  }

  @Override
  public void setAlternatives(Alternatives table) {
    problem.alternatives(table);
  }

  @Override
  public void addConstraint(Constraint constraint) {
    problem.constraint(constraint);
  }

  @Override
  public void addObjective(Objective objective) {
    rules.add(objective);
  }

  @Override
  public void addGoal(
      String name, Expression expression, Comparator relation, double target, Weighted terms) {
    goalTerms
        .computeIfAbsent(
            terms, key -> faults.attempt(key, () -> new GoalTerms(key, Scope.EMPTY, binder)))
        .ifPresent(
            bound ->
                faults.run(
                    terms,
                    () ->
                        rules.add(
                            bound.goal(name, expression, relation, target, new Frame()), terms)));
  }

  @Override
  public Problem compileWith(Domain variant) {
    return again.apply(variant);
  }

  @Override
  public Quantity quantity(Declaration declaration) {
    Meaning meaning = binder.definitions.known(declaration).orElseThrow();
    if (meaning instanceof Meaning.Decisions decisions) {
      return decisions
          .shape()
          .quantity(decisions.perScenario(), (entry, s) -> Linear.of(decisions.variable(entry, s)));
    } else if (meaning instanceof Meaning.Numbers numbers) {
      return numbers
          .shape()
          .quantity(numbers.isUncertain(), (entry, s) -> Linear.constant(numbers.at(entry, s)));
    }
    return ((Meaning.Derived) meaning).quantity();
  }
}
