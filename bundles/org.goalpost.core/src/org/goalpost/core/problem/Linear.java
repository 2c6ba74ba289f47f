package org.goalpost.core.problem;

import java.util.Arrays;

/** A constant plus a sparse sum of terms, in rising order of variable, none with coefficient 0. */
public final class Linear implements Expression {
  /** The constant 0. */
  public static final Linear ZERO = constant(0);

  private final int[] variables;
  private final double[] coefficients;
  private final double constant;

  private Linear(int[] variables, double[] coefficients, double constant) {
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

  /** The number of terms. */
  public int size() {
    return variables.length;
  }

  /** The index of a term's variable. */
  public int variable(int term) {
    return variables[term];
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
    for (int i = 0; i < variables.length; i++) {
      sum += coefficients[i] * point[variables[i]];
    }
    return sum + constant;
  }

  @Override
  public Curvature curvature() {
    return Curvature.AFFINE;
  }

  @Override
  public Linear plus(double value) {
    return new Linear(variables, coefficients, constant + value);
  }

  @Override
  public Linear times(double factor) {
    return factor == 1 ? this : new Builder().add(this, factor).build();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < variables.length; i++) {
      text.append(coefficients[i]).append(" x").append(variables[i]).append(" + ");
    }
    return text.append(constant).toString();
  }

  /** Collects terms in any order, and adds up those of one variable. */
  public static final class Builder {
    private int[] variables = new int[8];
    private double[] coefficients = new double[8];
    private int size;
    private double constant;
    private boolean rising = true;

    /** Adds a term. */
    public Builder add(int variable, double coefficient) {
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
      for (int i = 0; i < linear.variables.length; i++) {
        add(linear.variables[i], factor * linear.coefficients[i]);
      }
      return addConstant(factor * linear.constant);
    }

    /** Adds a number. */
    public Builder addConstant(double value) {
      constant += value;
      return this;
    }

    /** Returns the sum, and leaves this builder empty for the next one. */
    public Linear build() {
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
        // 0.1 x + 0.2 x - 0.3 x leaves rounding noise, not a term.
        if (!Double.isFinite(sum) || Math.abs(sum) > 1e-15 * largest) {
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
