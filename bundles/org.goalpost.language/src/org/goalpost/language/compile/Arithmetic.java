package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Operation.Operator;
import org.goalpost.language.compile.Term.Amount;
import org.goalpost.language.compile.Term.Data;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.Power;
import org.goalpost.model.core.Product;
import org.goalpost.model.core.ProductOperator;
import org.goalpost.model.core.Signed;
import org.goalpost.model.core.Sum;
import org.goalpost.model.core.SumOperator;

/** Signs, sums, products and powers. */
final class Arithmetic {
  private final Binder binder;

  Arithmetic(Binder binder) {
    this.binder = binder;
  }

  Term signed(Signed signed, Scope scope) {
    Term operand = binder.numeric(signed.getOperand(), scope);
    double sign = signed.isNegative() ? -1 : 1;
    if (operand instanceof Data data) {
      return new Data(data.needs(), frame -> sign * data.at(frame) + 0.0);
    }
    Amount amount = (Amount) operand;
    return new Amount(
        amount.needs(), (sum, factor, frame) -> amount.addTo(sum, sign * factor, frame));
  }

  Term sum(Sum sum, List<Term> terms) {
    double[] signs = new double[terms.size()];
    for (int i = 0; i < signs.length; i++) {
      signs[i] = i > 0 && sum.getOperators().get(i - 1) == SumOperator.MINUS ? -1 : 1;
    }
    if (terms.stream().noneMatch(Amount.class::isInstance)) {
      Data[] parts = new Data[signs.length];
      Arrays.setAll(parts, i -> binder.data(terms.get(i), sum.getOperands().get(i)));
      return new Data(
          Term.needs(terms),
          frame -> {
            double total = 0;
            for (int i = 0; i < parts.length; i++) {
              total += signs[i] * parts[i].at(frame);
            }
            return Total.finite(total, sum);
          });
    }
    Amount[] parts = new Amount[signs.length];
    Arrays.setAll(parts, i -> binder.amount(terms.get(i), sum.getOperands().get(i)));
    return new Amount(
        Term.needs(terms),
        (total, factor, frame) -> {
          for (int i = 0; i < parts.length; i++) {
            parts[i].addTo(total, signs[i] * factor, frame);
          }
        });
  }

  /** One operand of a product. */
  private record Operand<T extends Term>(T term, boolean divides, Formula part) {}

  Term product(Product product, Scope scope) {
    List<Operand<Data>> known = new ArrayList<>();
    List<Operand<Amount>> open = new ArrayList<>();
    long needs = 0;
    for (int i = 0; i < product.getOperands().size(); i++) {
      Formula part = product.getOperands().get(i);
      boolean divides = i > 0 && product.getOperators().get(i - 1) == ProductOperator.OVER;
      Term term = binder.numeric(part, scope);
      needs |= term.needs();
      if (term instanceof Amount amount) {
        open.add(new Operand<>(amount, divides, part));
      } else {
        known.add(new Operand<>((Data) term, divides, part));
      }
    }
    Data scale =
        new Data(
            needs,
            frame -> {
              double value = 1;
              for (int i = 0; i < known.size(); i++) {
                value = apply(value, known.get(i), known.get(i).term().at(frame));
              }
              return Total.finite(value, product);
            });
    if (open.isEmpty()) {
      return scale;
    }
    Amount rest =
        open.size() == 1 && !open.get(0).divides()
            ? open.get(0).term()
            : Amount.of(needs, frame -> multiply(product, open, frame));
    return new Amount(
        needs, (sum, factor, frame) -> rest.addTo(sum, factor * scale.at(frame), frame));
  }

  /** A domain's quantity may turn out to be a plain number, so only the values can tell. */
  private Expression multiply(Product product, List<Operand<Amount>> operands, Frame frame) {
    double scale = 1;
    Expression varying = null;
    for (Operand<Amount> operand : operands) {
      Expression value = operand.term().at(frame);
      OptionalDouble constant = Total.constant(value);
      if (constant.isPresent()) {
        scale = apply(scale, operand, constant.getAsDouble());
      } else if (operand.divides()) {
        Expression above = varying == null ? Linear.constant(1) : varying;
        varying = binder.convexity.operation(Operator.OVER, above, value, product);
      } else if (varying != null) {
        varying = binder.convexity.operation(Operator.TIMES, varying, value, product);
      } else {
        varying = value;
      }
    }
    return varying == null ? Linear.constant(scale) : varying.times(scale);
  }

  private double apply(double value, Operand<?> operand, double by) {
    if (operand.divides() && by == 0) {
      throw new Fault(
          operand.part(),
          "division by zero: '" + binder.faults.quote(operand.part()) + "' is 0",
          "An 'if' can leave out the members for which it is 0.");
    }
    return operand.divides() ? value / by : value * by;
  }

  Term power(Power power, Scope scope) {
    Term base = binder.numeric(power.getBase(), scope);
    Term exponent = binder.numeric(power.getExponent(), scope);
    long needs = base.needs() | exponent.needs();
    if (base instanceof Data data && exponent instanceof Data times) {
      return new Data(needs, frame -> raise(power, data.at(frame), times.at(frame)));
    }
    Amount lower = binder.amount(base, power);
    Amount upper = binder.amount(exponent, power);
    return Amount.of(
        needs,
        frame -> {
          Expression value = binder.kept(lower, frame, power);
          Expression times = upper.at(frame);
          OptionalDouble constant = Total.constant(value);
          double fixed = Total.constant(times).orElse(Double.NaN);
          if (constant.isPresent() && !Double.isNaN(fixed)) {
            return Linear.constant(raise(power, constant.getAsDouble(), fixed));
          } else if (fixed == 0 || fixed == 1) {
            return fixed == 1 ? value : Linear.constant(1);
          }
          return binder.convexity.operation(Operator.POWER, value, times, power);
        });
  }

  private static double raise(Power power, double base, double exponent) {
    double value = Math.pow(base, exponent);
    if (Double.isNaN(value) || (base == 0 && exponent < 0)) {
      String text = Spelling.number(base) + " to the power " + Spelling.number(exponent);
      throw new Fault(power, text + " is not a number", "");
    }
    return Total.finite(value, power);
  }
}
