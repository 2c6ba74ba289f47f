package org.goalpost.model.reading;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.InputException;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.ListLiteral;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.Statement;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.domain.Values;

/** The statements of a model by kind, and the checked numbers in them. */
public record Statements(Model model, DomainContext context) {
  /** What a number must be, in words and as a test. */
  public record Range(String words, DoublePredicate test) {
    public static final Range ANY = new Range("a number", value -> true);
    public static final Range POSITIVE = new Range("above 0", value -> value > 0);
    public static final Range NOT_NEGATIVE = new Range("0 or more", value -> value >= 0);
    public static final Range SHARE =
        new Range("from 0 to 1, such as 0.02 for 2%", value -> value >= 0 && value <= 1);
    public static final Range COUNT =
        new Range("a whole number from 1 up", value -> value >= 1 && value == (int) value);
  }

  public <T extends Statement> List<T> all(Class<T> kind) {
    return all(model, kind);
  }

  /** A model's statements of one kind, in order. */
  public static <T> List<T> all(Model model, Class<T> kind) {
    return model.getStatements().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The statement of a kind that a model can have once. */
  public <T extends Statement> Optional<T> one(Class<T> kind) {
    return one(all(kind));
  }

  /** The first of statements that say the same thing; any other is refused. */
  public <T extends Statement> Optional<T> one(List<T> found) {
    for (int i = 1; i < found.size(); i++) {
      int line = context.locate(found.get(0)).line();
      context.error(found.get(i), "line " + line + " already settles this", "Remove one of them.");
    }
    return found.stream().findFirst();
  }

  /** A number; the stand-in if it is faulty or out of range, which is reported. */
  public double number(Formula formula, String what, Range range, double standIn) {
    OptionalDouble value = context.number(formula);
    return value.isPresent() && accepts(formula, what, range, value.getAsDouble())
        ? value.getAsDouble()
        : standIn;
  }

  /** A number for each member: one for all, a list, or a param over the set. */
  public double[] byMember(Formula formula, String noun, IndexSet set, String what, Range range) {
    Values values = context.evaluate(formula, noun, set);
    int scenarios = context.scenarios().size();
    double[] numbers = new double[set.labels().size()];
    for (int a = 0; a < numbers.length; a++) {
      int member = a;
      numbers[a] = values.at(a, 0);
      if (IntStream.range(1, scenarios).anyMatch(s -> values.at(member, s) != numbers[member])) {
        context.error(
            formula, what + " differs by scenario", "Give one number for each " + noun + ".");
      }
      accepts(
          formula,
          values.isByMember() ? what + " of " + set.labels().get(a) : what,
          range,
          numbers[a]);
    }
    return numbers;
  }

  /** The numbers of a list that is written out. */
  public double[] list(Formula formula, String what, Range range) {
    if (!(formula instanceof ListLiteral list) || !list.getAxes().isEmpty()) {
      throw fault(formula, "a plain list is needed here", "Write the numbers as [1, 2, 3].");
    }
    return list.getItems().stream().mapToDouble(item -> number(item, what, range, 1)).toArray();
  }

  /** A fault after which nothing more can be checked. */
  public InputException fault(EObject part, String cause, String advice) {
    return new InputException(context.locate(part), cause, advice);
  }

  private boolean accepts(Formula formula, String what, Range range, double value) {
    boolean fits = range.test().test(value);
    if (!fits) {
      context.error(
          formula, what + " is " + Spelling.number(value), "It must be " + range.words() + ".");
    }
    return fits;
  }
}
