package org.goalpost.domain.treatment;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.dose.Vector;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Formula;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.treatment.Amount;
import org.goalpost.model.treatment.Coordinates;
import org.jspecify.annotations.Nullable;

/** Reads amounts, checks their units, and converts them. A faulty one is reported, and gives 1. */
record Units(DomainContext context) {
  /** What is measured, and each unit's size in the one that the calculation uses. */
  enum Kind {
    LENGTH("a length", Map.of("mm", 1.0, "cm", 10.0)),
    DOSE("a dose", Map.of("Gy", 1.0, "cGy", 0.01)),
    TIME("a time", Map.of("s", 1.0, "min", 60.0)),
    VOLUME("a volume", Map.of("cm3", 1.0, "cc", 1.0, "mm3", 0.001)),
    STRENGTH("an air-kerma strength", Map.of("U", 1.0)),
    CONSTANT("a dose-rate constant", Map.of("cGy/h/U", 1.0));

    private final String words;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Map<String, Double> sizes;

    Kind(String words, Map<String, Double> sizes) {
      this.words = words;
      this.sizes = sizes;
    }
  }

  /** Nothing in a patient lies 10 m from the origin. */
  private static final double FARTHEST = 10_000;

  private static final double LARGEST = 1e9;

  /** The size of the unit that a part states. */
  double factor(EObject part, @Nullable String unit, Kind kind) {
    Double size = unit == null ? null : kind.sizes.get(unit.replaceAll("\\s", ""));
    if (size == null) {
      context.error(
          part,
          unit == null ? kind.words + " needs its unit" : unit + " is not a unit of " + kind.words,
          "Use " + String.join(" or ", new TreeSet<>(kind.sizes.keySet())) + ".");
    }
    return size == null ? 1 : size;
  }

  double positive(Amount amount, Kind kind) {
    return factor(amount, amount.getUnit(), kind) * positive(amount.getValue(), kind.words);
  }

  double positive(Formula formula, String words) {
    return within(formula, 1 / LARGEST, LARGEST, words, "Give a number above 0.");
  }

  double time(Amount amount) {
    return factor(amount, amount.getUnit(), Kind.TIME)
        * within(amount.getValue(), 0, LARGEST, "a time", "Give a number from 0 up.");
  }

  double coordinate(Formula formula, double factor) {
    double most = FARTHEST / factor;
    return factor * within(formula, -most, most, "a coordinate", "Check the unit.");
  }

  Vector place(Coordinates at, double factor) {
    return new Vector(
        coordinate(at.getX(), factor),
        coordinate(at.getY(), factor),
        coordinate(at.getZ(), factor));
  }

  private double within(Formula formula, double least, double most, String words, String advice) {
    OptionalDouble number = context.number(formula);
    double value = number.orElse(1);
    if (!(value >= least && value <= most)) {
      context.error(formula, words + " cannot be " + Spelling.number(value), advice);
      return 1;
    }
    return value;
  }
}
