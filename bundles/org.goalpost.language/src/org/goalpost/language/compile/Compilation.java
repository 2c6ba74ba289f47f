package org.goalpost.language.compile;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.registry.PluginException;
import org.goalpost.language.source.Changes;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Symbol;
import org.goalpost.language.source.TwoStage;
import org.goalpost.language.syntax.Document;
import org.goalpost.model.core.ConstraintDeclaration;
import org.goalpost.model.core.Declaration;
import org.goalpost.model.core.GoalDeclaration;
import org.goalpost.model.core.LetDeclaration;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.ObjectiveDeclaration;
import org.goalpost.model.core.ParamDeclaration;
import org.goalpost.model.core.ScenarioFactor;
import org.goalpost.model.core.SetDeclaration;
import org.goalpost.model.core.Statement;
import org.goalpost.model.core.VariableDeclaration;
import org.goalpost.model.domain.Domain;
import org.goalpost.model.domain.Scenario;
import org.goalpost.model.reading.Notices;

/** Turns a parsed model into a problem: first the domain's statements, then the shared ones. */
public final class Compilation {
  /** Every name is known by the time that an unknown one must be reported. */
  private static final List<Class<? extends Declaration>> ORDER =
      List.of(
          SetDeclaration.class,
          ScenarioFactor.class,
          ParamDeclaration.class,
          VariableDeclaration.class,
          LetDeclaration.class);

  /** Enough to find a model's mistakes, and quick enough for each pause in typing. */
  private static final int SAMPLE_IN_EDITOR = 20;

  private final Model model;
  private final Faults faults;
  private final Symbols symbols;
  private final Definitions definitions;
  private final Problem.Builder builder;
  private final Binder binder;
  private final Requests requests;
  private final SampleTerms sample;
  private final Rules rules;
  private final Declarations declarations;
  private final Context context;
  private Optional<Problem> problem = Optional.empty();

  private Compilation(
      ModelText source, Document document, Model model, Changes changes, Strictness strictness) {
    this.model = model;
    faults = new Faults(document);
    source.doubt().ifPresent(doubt -> faults.report(model, doubt));
    symbols = new Symbols(model, faults);
    definitions = new Definitions(model, faults, this::meaning);
    builder = Problem.builder(model.getName());
    int most = strictness == Strictness.WARN ? SAMPLE_IN_EDITOR : Integer.MAX_VALUE;
    var scenarios =
        new Scenarios(
            faults, changes.outlook(), this::declareFactors, () -> Math.min(most, sampleSize()));
    requests = new Requests(changes, faults, definitions);
    binder =
        new Binder(faults, new Budget(), definitions, scenarios, symbols, requests, strictness);
    sample = new SampleTerms(model, binder, requests);
    var files = new DataFiles(source.folder());
    rules = new Rules(binder, builder);
    declarations = new Declarations(binder, builder, new TableData(files, faults), requests);
    context =
        new Context(
            binder,
            builder,
            files,
            rules,
            declarations,
            variant -> new Compilation(source, document, model, changes, strictness).with(variant));
  }

  /** Compiles as much of a model as it can. */
  public static Compilation of(
      ModelText source, Document document, Model model, Changes changes, Strictness strictness) {
    try {
      var compilation = new Compilation(source, document, model, changes, strictness);
      compilation.run(compilation::defineDomain);
      return compilation;
    } catch (OutOfMemoryError | StackOverflowError e) {
      var refused = new Compilation(source, document, model, Changes.NONE, strictness);
      refused.faults.report(
          e instanceof OutOfMemoryError
              ? new Fault(
                  model,
                  "the model does not fit in memory",
                  "Make it smaller, or give Java more memory. If it has many scenarios, plan for a sample of them, as with --sample 100.")
              : new Fault(model, "the model's formulas are nested too deeply", "Flatten them."));
      return refused;
    }
  }

  /** In the order of the text. */
  public List<Finding> findings() {
    return faults.all();
  }

  public List<Symbol> symbols() {
    return symbols.all(binder);
  }

  /** Empty if any finding is an error. */
  public Optional<Problem> problem() {
    return problem;
  }

  /** The problem, and how it treats its scenarios. */
  public Optional<TwoStage> twoStage() {
    return problem.map(made -> binder.pooling.describe(model, made, sample.read()));
  }

  private Problem with(Domain variant) {
    run(() -> variant.define(model, context));
    return problem.orElseThrow(
        () ->
            new InputException(
                findings().stream()
                    .map(Finding::diagnostic)
                    .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
                    .toList()));
  }

  private void run(Supplier<Domain.Reporting> vocabulary) {
    Optional<Domain.Reporting> reporting = faults.attempt(model, vocabulary);
    if (reporting.isEmpty()) {
      return;
    }
    ORDER.forEach(this::compileAll);
    binder.scenarios.all();
    sample.read();
    for (Statement statement : model.getStatements()) {
      faults.run(statement, () -> addRule(statement));
    }
    requests.addConstraints(rules);
    if (faults.hasErrors()) {
      return;
    }
    if (!rules.hasAims()) {
      faults.warn(
          model,
          "the model has no objective and no goal",
          "Say what a good plan is with 'minimize', 'maximize' or 'goal'.");
    }
    faults.all().forEach(finding -> builder.warning(finding.diagnostic()));
    builder.sample(binder.scenarios.isSample());
    builder.notice(
        Stream.concat(Notices.of(model.eClass()).stream(), binder.scenarios.notice().stream())
            .collect(Collectors.joining(" ")));
    List<Scenario> scenarios = binder.scenarios.all();
    builder.scenarios(
        scenarios.stream().map(Scenario::name).toList(),
        scenarios.stream().mapToDouble(Scenario::probability).toArray(),
        binder.calls.losses());
    Problem bare = builder.build();
    problem = Optional.of(builder.reporter(reporting.get().reporter(bare)).build());
  }

  private Domain.Reporting defineDomain() {
    try {
      return domain().call(domain -> domain.define(model, context));
    } catch (PluginException e) {
      if (e.getCause() instanceof Fault || e.getCause() instanceof CancellationException) {
        throw (RuntimeException) e.getCause();
      } else if (e.getCause() instanceof StackOverflowError overflow) {
        throw overflow;
      }
      throw e;
    }
  }

  private Extension<Domain> domain() {
    String kind = model.eClass().getName();
    return Extensions.of("org.goalpost.model.domains", "domain", Domain.class).all().stream()
        .filter(extension -> extension.attribute("model").equals(kind))
        .findFirst()
        .orElseThrow(
            () -> new Fault(model, "no installed plug-in compiles this kind of model", ""));
  }

  private Meaning meaning(Declaration declaration) {
    return declaration instanceof ObjectiveDeclaration objective
        ? rules.meaning(objective)
        : declarations.meaning(declaration);
  }

  private int sampleSize() {
    return sample.size();
  }

  private void declareFactors() {
    compileAll(ScenarioFactor.class);
  }

  private void compileAll(Class<? extends Declaration> type) {
    for (Statement statement : model.getStatements()) {
      if (type.isInstance(statement)) {
        faults.run(statement, () -> definitions.require((Declaration) statement, statement));
      }
    }
  }

  private void addRule(Statement statement) {

    if (statement instanceof ConstraintDeclaration constraint) {
      rules.add(constraint);
    } else if (statement instanceof GoalDeclaration goal) {
      rules.add(goal);
    } else if (statement instanceof ObjectiveDeclaration objective) {
      rules.add(objective);
    }
  }
}
