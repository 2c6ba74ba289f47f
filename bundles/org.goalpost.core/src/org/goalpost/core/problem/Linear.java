package org.goalpost.core.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A constant plus a sparse sum of terms, in rising order of variable, none with coefficient 0. */
public final class Linear implements Expression {
  /** The constant 0. */
  public static final Linear ZERO = constant(0);

  private final int[] variables;
  private final double[] coefficients;
  private final double constant;

  /** From this term on, a variable is the one in the array plus the shift. See {@link #sharing}. */
  private final int shifted;

  private final int shift;

  Linear(int[] variables, double[] coefficients, double constant) {
    this(variables, coefficients, constant, variables.length, 0);
  }

  private Linear(int[] variables, double[] coefficients, double constant, int shifted, int shift) {
    this.shifted = shifted;
    this.shift = shift;
    this.variables = variables;
    this.coefficients = coefficients;
    this.constant = constant;
  }

  /** A number. */
  public static Linear constant(double value) {
    return new Linear(new int[0], new double[0], value);
  }

  /** The variable with this index. */
  public static Linear of(int variable) {
    return new Linear(new int[] {variable}, new double[] {1}, 0);
  }

  /** The sum of {@code coefficients[i]} times variable {@code i}. */
  public static Linear dense(double... coefficients) {
    Builder sum = new Builder();
    for (int i = 0; i < coefficients.length; i++) {
      sum.add(i, coefficients[i]);
    }
    return sum.build();
  }

  /** 0.1 x + 0.2 x - 0.3 x leaves rounding noise, not a term. */
  static boolean isTerm(double sum, double largestPart) {
    return !Double.isFinite(sum) || Math.abs(sum) > 1e-15 * largestPart;
  }

  /** The number of terms. */
  public int size() {
    return variables.length;
  }

  /** The index of a term's variable. */
  public int variable(int term) {
    return term < shifted ? variables[term] : variables[term] + shift;
  }

  /** A term's coefficient. */
  public double coefficient(int term) {
    return coefficients[term];
  }

  /** The value when every variable is 0. */
  public double offset() {
    return constant;
  }

  @Override
  public double value(double[] point) {
    double sum = 0;
    for (int i = 0; i < shifted; i++) {
      sum += coefficients[i] * point[variables[i]];
    }
    for (int i = shifted; i < variables.length; i++) {
      sum += coefficients[i] * point[variables[i] + shift];
    }
    return sum + constant;
  }

  @Override
  public Curvature curvature() {
    return Curvature.AFFINE;
  }

  @Override
  public Linear plus(double value) {
    return new Linear(variables, coefficients, constant + value, shifted, shift);
  }

  @Override
  public Linear times(double factor) {
    if (factor == 1) {
      return this;
    }
    double[] scaled = new double[coefficients.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = factor * coefficients[i];
      if (scaled[i] == 0) {
        return new Builder().add(this, factor).build();
      }
    }
    return new Linear(variables, scaled, 0 + factor * constant, shifted, shift);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < variables.length; i++) {
      text.append(coefficients[i]).append(" x").append(variable(i)).append(" + ");
    }
    return text.append(constant).toString();
  }

  /**
   * The same expression, in the arrays of another as far as they serve: the coefficients if they
   * are equal, and the variables if from some term on they lie a fixed distance further. So one
   * rule in thousands of scenarios is stored once.
   */
  Linear sharing(Linear other) {
    int size = variables.length;
    if (size == 0 || size != other.variables.length) {
      return this;
    }
    double[] numbers =
        Arrays.equals(coefficients, other.coefficients) ? other.coefficients : coefficients;
    int from = 0;
    while (from < size && variable(from) == other.variables[from]) {
      from++;
    }
    int distance = variable(size - 1) - other.variables[size - 1];
    for (int i = from; i < size; i++) {
      if (variable(i) - other.variables[i] != distance) {
        return new Linear(variables, numbers, constant, shifted, shift);
      }
    }
    return new Linear(other.variables, numbers, constant, from, distance);
  }

  /** Collects terms in any order, and adds up those of one variable. */
  public static final class Builder {
    private int[] variables = new int[8];
    private double[] coefficients = new double[8];
    private int size;
    private double constant;
    private boolean rising = true;

    /** All its terms, while they are those of one expression; most sums never get another. */
    private @Nullable Linear sole;

    /** Adds a term. */
    public Builder add(int variable, double coefficient) {
      spellOut();
      if (size == variables.length) {
        variables = Arrays.copyOf(variables, 2 * size);
        coefficients = Arrays.copyOf(coefficients, 2 * size);
      }
      rising &= size == 0 || variables[size - 1] <= variable;
      variables[size] = variable;
      coefficients[size++] = coefficient;
      return this;
    }

    /** Adds a multiple of a whole expression. */
    public Builder add(Linear linear, double factor) {
      if (size == 0 && sole == null && factor == 1 && linear.size() > 0) {
        sole = linear;
      } else {
        addTerms(linear, factor);
      }
      return addConstant(factor * linear.constant);
    }

    private void addTerms(Linear linear, double factor) {
      for (int i = 0; i < linear.variables.length; i++) {
        add(linear.variable(i), factor * linear.coefficients[i]);
      }
    }

    private void spellOut() {
      Linear waiting = sole;
      if (waiting != null) {
        sole = null;
        addTerms(waiting, 1);
      }
    }

    /** Adds a number. */
    public Builder addConstant(double value) {
      constant += value;
      return this;
    }

    /** Returns the sum, and leaves this builder empty for the next one. */
    public Linear build() {
      if (sole != null) {
        Linear same =
            new Linear(sole.variables, sole.coefficients, constant, sole.shifted, sole.shift);
        sole = null;
        constant = 0;
        return same;
      }
      if (!rising) {
        sort();
      }
      int kept = 0;
      int next = 0;
      while (next < size) {
        int variable = variables[next];
        double sum = 0;
        double largest = 0;
        for (; next < size && variables[next] == variable; next++) {
          sum += coefficients[next];
          largest = Math.max(largest, Math.abs(coefficients[next]));
        }
        if (isTerm(sum, largest)) {
          variables[kept] = variable;
          coefficients[kept++] = sum;
        }
      }
      Linear sum =
          new Linear(Arrays.copyOf(variables, kept), Arrays.copyOf(coefficients, kept), constant);
      size = 0;
      constant = 0;
      rising = true;
      return sum;
    }

    private void sort() {
      long[] keys = new long[size];
      for (int i = 0; i < size; i++) {
        keys[i] = (long) variables[i] << Integer.SIZE | i;
      }
      Arrays.sort(keys);
      double[] unsorted = Arrays.copyOf(coefficients, size);
      for (int i = 0; i < size; i++) {
        variables[i] = (int) (keys[i] >> Integer.SIZE);
        coefficients[i] = unsorted[(int) keys[i]];
      }
    }
  }
}
