package org.goalpost.model.domain;

import java.util.List;
import java.util.function.Function;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Uncertain;
import org.jspecify.annotations.Nullable;

/**
 * A function that formulas can call.
 *
 * @param required how many of the parameters a call must give
 * @param body may throw an {@link InputException}, which is shown at the call
 */
public record ModelFunction(
    String name,
    List<Parameter> parameters,
    int required,
    String help,
    Function<Arguments, Expression> body) {
  /** Copies the parameters. */
  public ModelFunction {
    parameters = List.copyOf(parameters);
  }

  /** A function whose parameters must all be given. */
  public static ModelFunction of(
      String name, List<Parameter> parameters, String help, Function<Arguments, Expression> body) {
    return new ModelFunction(name, parameters, parameters.size(), help, body);
  }

  /** What an argument must be. Each has the method of {@link Arguments} of the same name. */
  public enum Type {
    NUMBER,
    EXPRESSION,
    UNCERTAIN,
    POSITION,
    POSITIONS
  }

  /**
   * One place in a call.
   *
   * @param set what positions count in; null for the other types
   */
  public record Parameter(String name, Type type, @Nullable IndexSet set) {
    /** Data. */
    public static Parameter number(String name) {
      return new Parameter(name, Type.NUMBER, null);
    }

    /** A formula that may hold variables. */
    public static Parameter expression(String name) {
      return new Parameter(name, Type.EXPRESSION, null);
    }

    /** A formula with its values in all scenarios. */
    public static Parameter uncertain(String name) {
      return new Parameter(name, Type.UNCERTAIN, null);
    }

    /** One member of a set. */
    public static Parameter member(String name, IndexSet set) {
      return new Parameter(name, Type.POSITION, set);
    }

    /** One member of a set, or a set of them. */
    public static Parameter members(String name, IndexSet set) {
      return new Parameter(name, Type.POSITIONS, set);
    }
  }

  /** The arguments of one call, counted from 0. Only the compiler implements this. */
  public interface Arguments {
    /** How many were given. */
    int count();

    /** The value of a {@link Parameter#number}. */
    double number(int argument);

    /** The value of a {@link Parameter#expression}. */
    Expression expression(int argument);

    /** The value of a {@link Parameter#uncertain}. */
    Uncertain uncertain(int argument);

    /** The position of a {@link Parameter#member} in its set. */
    int position(int argument);

    /** The positions of {@link Parameter#members} in their set. */
    List<Integer> positions(int argument);
  }
}
