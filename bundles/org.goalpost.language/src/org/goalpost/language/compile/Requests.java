package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.goalpost.core.text.Suggestions;
import org.goalpost.io.run.Sampling;
import org.goalpost.language.source.Changes;
import org.goalpost.language.syntax.Document;
import org.goalpost.model.core.ConstraintDeclaration;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.ParamDeclaration;
import org.goalpost.model.core.Reference;

/** The {@link Changes} of one run, parsed. */
final class Requests {
  private static final Pattern NAMED =
      Pattern.compile(
          "\\s*(\"[^\"]*\"|[\\p{L}\\p{M}\\p{N}_]+)\\s*(\\[[^:]*])?\\s*:.*", Pattern.DOTALL);

  /** Another value for a param, or for the entry that the target's subscripts name. */
  record NewValue(Reference target, Formula value) {}

  private final Faults faults;
  private final List<String> where;
  private final List<NewValue> values = new ArrayList<>();
  private final Map<String, Formula> sampling = new HashMap<>();

  Requests(Changes changes, Faults faults, Definitions definitions) {
    this.faults = faults;
    where = changes.where();
    changes.params().forEach((name, value) -> read(name, value, definitions));
  }

  private void read(String name, String value, Definitions definitions) {
    Document formula = Document.ofFormula("--set " + name, value);
    if (Sampling.SETTINGS.contains(name)) {
      if (faults.admit(formula)) {
        sampling.put(name, formula.root(Formula.class).orElseThrow());
      }
      return;
    }
    Document target = Document.ofFormula("--set " + name, name);
    if (!faults.admit(target) || !faults.admit(formula)) {
      return;
    }
    List<String> params =
        definitions.names().stream()
            .filter(
                known -> definitions.declaration(known).orElse(null) instanceof ParamDeclaration)
            .toList();
    Formula named = target.root(Formula.class).orElseThrow();
    if (named instanceof Reference reference && params.contains(reference.getName())) {
      values.add(new NewValue(reference, formula.root(Formula.class).orElseThrow()));
    } else {
      String bare = named instanceof Reference reference ? reference.getName() : name;
      faults.report(
          new Fault(
              named, "the model has no param '" + bare + "'", Suggestions.advice(bare, params)));
    }
  }

  /** The value for one of the {@link Sampling#SETTINGS}. */
  Optional<Formula> sampling(String setting) {
    return Optional.ofNullable(sampling.get(setting));
  }

  /** In the order given. */
  List<NewValue> valuesFor(ParamDeclaration param) {
    return values.stream()
        .filter(value -> value.target().getName().equals(param.getName()))
        .toList();
  }

  /** A condition without a name is known by its own text. */
  void addConstraints(Rules rules) {
    for (String text : where) {
      boolean named = NAMED.matcher(text).matches();
      Document document =
          named ? Document.ofConstraint("--where", text) : Document.ofFormula("--where", text);
      if (!faults.admit(document)) {
        continue;
      }
      if (named) {
        ConstraintDeclaration constraint = document.root(ConstraintDeclaration.class).orElseThrow();
        faults.run(constraint, () -> rules.add(constraint));
      } else {
        Formula condition = document.root(Formula.class).orElseThrow();
        faults.run(condition, () -> rules.add(text.strip(), condition));
      }
    }
  }
}
