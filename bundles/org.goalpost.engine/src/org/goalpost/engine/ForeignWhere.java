package org.goalpost.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Expressions;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.text.Suggestions;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.Changes;
import org.goalpost.language.source.ModelText;

/**
 * Adds constraints in Goalpost's language to a problem that is not written in it. They are compiled
 * in a stand-in model whose variables are the problem's variables and objectives.
 */
final class ForeignWhere {
  private static final Pattern UNKNOWN = Pattern.compile("unknown name '(.*)'");

  private ForeignWhere() {}

  static Problem add(Problem problem, List<String> where) {
    String text = String.join("\n", where);
    Map<String, Expression> meanings = new LinkedHashMap<>();
    problem.objectives().forEach(o -> meanings.put(o.name(), o.expression()));
    for (int j = 0; j < problem.variables().size(); j++) {
      if (text.contains(problem.variables().get(j).name())) {
        meanings.put(problem.variables().get(j).name(), Linear.of(j));
      }
    }
    StringBuilder standIn = new StringBuilder("model Where\n");
    for (String name : meanings.keySet()) {
      standIn.append("var \"").append(name.replaceAll("[\"\\\\]", "\\\\$0")).append("\"\n");
    }
    Problem stated = compile(standIn.toString(), where, problem);
    List<Expression> byIndex = new ArrayList<>(meanings.values());
    Problem.Builder whole = problem.toBuilder();
    for (Constraint rule : stated.constraints()) {
      if (!(rule.expression() instanceof Linear row)) {
        throw new InputException(
            rule.location(), "a constraint on this kind of file must be linear", "");
      }
      List<Expression> terms =
          IntStream.range(0, row.size()).mapToObj(t -> byIndex.get(row.variable(t))).toList();
      double[] weights = IntStream.range(0, row.size()).mapToDouble(row::coefficient).toArray();
      Expression sum = Expressions.weightedSum(terms, weights).plus(row.offset());
      whole.constraint(
          new Constraint(rule.name(), sum, rule.lower(), rule.upper(), rule.location()));
    }
    return whole.build();
  }

  /** The language's advice on an unknown name knows only the stand-in, and is to declare it. */
  private static Problem compile(String standIn, List<String> where, Problem problem) {
    try {
      return ParsedModel.of(ModelText.of(standIn)).compile(new Changes(Map.of(), where));
    } catch (InputException refusal) {
      Diagnostic first = refusal.diagnostics().get(0);
      Matcher unknown = UNKNOWN.matcher(first.cause());
      if (!unknown.matches()) {
        throw refusal;
      }
      List<String> names =
          Stream.concat(
                  problem.objectives().stream().map(Objective::name),
                  problem.variables().stream().map(Variable::name))
              .toList();
      throw new InputException(
          first.location(),
          first.cause(),
          Suggestions.advice(unknown.group(1), names)
              + " A name with other signs than letters and digits needs double quotes.");
    }
  }
}
