package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.goalpost.language.compile.Calls.Callable;
import org.goalpost.language.compile.Term.Data;
import org.goalpost.language.syntax.Links;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Call;
import org.goalpost.model.core.Entry;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.LetDeclaration;
import org.goalpost.model.core.ListLiteral;
import org.goalpost.model.core.Named;
import org.goalpost.model.core.ObjectiveDeclaration;
import org.goalpost.model.core.Statement;

/**
 * Binds a call such as {@code normal(100, 20)}. Each call in the text is drawn once in each
 * scenario for each combination of the indices around it, independently of all others.
 */
final class Distributions {
  static final List<Callable> ALL =
      Arrays.stream(Law.values())
          .map(
              law ->
                  new Callable(
                      law.word(),
                      law.parameters,
                      law.argumentCount(),
                      law.argumentCount(),
                      false,
                      law.help,
                      (call, scope, binder) -> binder.distributions.bind(law, call, scope)))
          .toList();

  private final Binder binder;
  private final Strictness strictness;
  private final Lineage draws;
  private boolean used;
  private boolean unsampled;

  Distributions(Binder binder, Requests requests, Strictness strictness) {
    draws = new Lineage(binder.definitions, requests, Distributions::isDraw);
    this.binder = binder;
    this.strictness = strictness;
  }

  private static boolean isDraw(EObject part) {
    return part instanceof Call call && Law.named(call.getName()).isPresent();
  }

  boolean areUsed() {
    return used;
  }

  /** Whether a formula that has been bound takes its value from a distribution. */
  boolean reach(Formula formula) {
    return used && draws.isIn(formula);
  }

  private Data bind(Law law, Call call, Scope scope) {
    requireData(call);
    used = true;
    List<Data> arguments =
        law == Law.DISCRETE
            ? table(call, scope)
            : call.getArguments().stream().map(part -> binder.data(part, scope)).toList();
    long needs = Term.needs(arguments) | Term.SCENARIO;
    for (Scope.Iterator index : scope.iterators()) {
      // A domain's own index does not count as stated, so a capacity can be drawn for all products.
      needs |= index.declaration() == null ? 0 : index.key().needs();
    }
    long place = place(call);
    int slots = scope.iterators().size();
    return new Data(
        needs,
        frame -> {
          double[] values = arguments.stream().mapToDouble(data -> data.at(frame)).toArray();
          law.demand(values).ifPresent(demand -> refuse(law, call, values, demand));
          if (!canDraw(call)) {
            return law.mean(values);
          }
          long key = Dice.key(binder.scenarios.key(frame.scenario), place);
          for (String member : frame.labels(slots)) {
            key = Dice.key(key, member);
          }
          return Total.finite(law.quantile(values, Dice.chance(key)), call);
        });
  }

  /** In an editor it is only a doubt, because a run can ask for the sample. */
  private boolean canDraw(Call call) {
    if (binder.scenarios.isSample()) {
      return true;
    }
    if (!binder.scenarios.isAverage() && !unsampled) {
      unsampled = true;
      String cause =
          "with the distribution '" + call.getName() + "', the scenarios cannot be listed";
      if (strictness == Strictness.WARN) {
        binder.faults.warn(call, cause, Scenarios.HOW_TO_SAMPLE);
      } else {
        binder.faults.report(new Fault(call, cause, Scenarios.HOW_TO_SAMPLE));
      }
    }
    return false;
  }

  private static void refuse(Law law, Call call, double[] values, String demand) {
    String given =
        Arrays.stream(values).mapToObj(Spelling::number).collect(Collectors.joining(", "));
    throw new Fault(
        call,
        (law == Law.DISCRETE ? law.word() : law.word() + "(" + given + ")") + " needs " + demand,
        "Write " + law.word() + "(" + law.parameters + ").");
  }

  /** Written twice, a demand would be two demands; a name says which one a rule means. */
  private void requireData(Call call) {
    Statement owner = EcoreUtil2.getContainerOfType(call, Statement.class);
    boolean rule =
        owner == null
            ? !binder.faults.locate(call).file().startsWith("--set")
            : Definitions.isRule(owner)
                || owner instanceof ObjectiveDeclaration
                || owner instanceof LetDeclaration;
    for (EObject outer = call.eContainer(); outer != null; outer = outer.eContainer()) {
      rule |= Pooling.isRisk(outer);
    }
    if (rule) {
      throw new Fault(
          call,
          "a distribution needs a name before a formula can use it",
          "Declare it as a param, such as: param demand = " + binder.faults.quote(call));
    }
  }

  /** The values, and then their probabilities. */
  private List<Data> table(Call call, Scope scope) {
    if (!(call.getArguments().get(0) instanceof ListLiteral list)
        || list.getItems().isEmpty()
        || !list.getAxes().isEmpty()
        || list.getItems().stream().map(Entry.class::isInstance).distinct().count() > 1) {
      throw new Fault(
          call,
          "'discrete' takes a list of values, all with a probability or none",
          "Write discrete([100: 0.3, 200: 0.7]) or discrete([100, 150, 200]).");
    }
    List<Data> values = new ArrayList<>();
    List<Data> odds = new ArrayList<>();
    for (Formula item : list.getItems()) {
      if (item instanceof Entry entry) {
        values.add(binder.data(entry.getKey(), scope));
        odds.add(binder.data(entry.getValue(), scope));
      } else {
        values.add(binder.data(item, scope));
        odds.add(Data.of(1.0 / list.getItems().size()));
      }
    }
    values.addAll(odds);
    return values;
  }

  /**
   * A key for where a call is written: whose property it is in, and which of that property's calls
   * it is. So moving, adding or removing other statements leaves its draws as they are.
   */
  private long place(Call call) {
    EObject property = call;
    while (property.eContainer() != null && !(property.eContainer() instanceof Statement)) {
      property = property.eContainer();
    }
    List<Call> calls = EcoreUtil2.eAllOfType(property, Call.class);
    long key = calls.stream().filter(Distributions::isDraw).takeWhile(c -> c != call).count();
    if (!(property.eContainer() instanceof Statement owner)) {
      return Dice.key(key, binder.faults.locate(call).file());
    }
    key =
        Dice.key(Dice.key(key, owner.eClass().getName()), property.eContainingFeature().getName());
    for (EReference end : Links.of(owner)) {
      key = owner.eGet(end) instanceof Named site ? Dice.key(key, site.getName()) : key;
    }
    return owner instanceof Named named ? Dice.key(key, named.getName()) : key;
  }
}
