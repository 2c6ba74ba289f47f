package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Problem;
import org.goalpost.io.run.Sampling;
import org.goalpost.language.source.TwoStage;
import org.goalpost.model.core.Call;
import org.goalpost.model.core.Declaration;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.GoalDeclaration;
import org.goalpost.model.core.Group;
import org.goalpost.model.core.LetDeclaration;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.ObjectiveDeclaration;
import org.goalpost.model.core.Product;
import org.goalpost.model.core.ProductOperator;
import org.goalpost.model.core.Signed;
import org.goalpost.model.core.Statement;
import org.goalpost.model.core.Sum;
import org.goalpost.model.core.VariableDeclaration;
import org.goalpost.model.domain.ModelFunction;

/**
 * Tells where a model uses its risk functions, which a problem no longer shows: a mean has become a
 * plain sum there. What a sample can prove depends on it. In doubt, the answer claims less.
 */
final class Pooling {
  private static final Set<String> RISKS =
      RiskFunctions.ALL.stream().map(ModelFunction::name).collect(Collectors.toUnmodifiableSet());

  private final Lineage risks;
  private final Set<Call> constants = new HashSet<>();
  private final Map<EObject, Boolean> pooled = new HashMap<>();
  private final Map<Declaration, Boolean> averages = new HashMap<>();
  private final List<Constraint> pooledRules = new ArrayList<>();

  Pooling(Definitions definitions, Requests requests) {
    risks = new Lineage(definitions, requests, Pooling::isRisk);
  }

  static boolean isRisk(EObject part) {
    return part instanceof Call call && RISKS.contains(call.getName());
  }

  /** Notes what a call gave. */
  Expression note(Call call, Expression value) {
    if (Total.constant(value).isPresent()) {
      constants.add(call);
    }
    return value;
  }

  /** Notes a constraint, even one that is left out because the data keep it. */
  void note(Constraint row, EObject statement) {
    if (pooled.computeIfAbsent(statement, risks::isIn)) {
      pooledRules.add(row);
    }
  }

  TwoStage describe(Model model, Problem problem, Sampling sampling) {
    Set<String> names = new HashSet<>();
    Set<String> others = new HashSet<>();
    boolean separable = pooledRules.isEmpty();
    for (Statement statement : model.getStatements()) {
      if (statement instanceof ObjectiveDeclaration objective) {
        (isAverage(objective) ? names : others).add(objective.getName());
      } else if (statement instanceof GoalDeclaration goal) {
        boolean average = isAverage(goal.getExpression()) && isAverage(goal.getTarget());
        (average ? names : others).add(goal.getName());
      } else if (statement instanceof VariableDeclaration || !Definitions.isShared(statement)) {
        separable &= !risks.isIn(statement);
      }
    }
    names.removeAll(others);
    return new TwoStage(problem, sampling, names, List.copyOf(pooledRules), separable);
  }

  private boolean isAverage(Formula formula) {
    if (!risks.isIn(formula)) {
      return true;
    } else if (formula instanceof Group group) {
      return isAverage(group.getContent());
    } else if (formula instanceof Signed signed) {
      return isAverage(signed.getOperand());
    } else if (formula instanceof Sum sum) {
      return sum.getOperands().stream().allMatch(this::isAverage);
    } else if (formula instanceof Product product) {
      List<Formula> inside = product.getOperands().stream().filter(risks::isIn).toList();
      int place = product.getOperands().indexOf(inside.get(0));
      return inside.size() == 1
          && (place == 0 || product.getOperators().get(place - 1) == ProductOperator.TIMES)
          && isAverage(inside.get(0));
    } else if (formula instanceof Call call) {
      return isAverageCall(call);
    }
    return formula.eContents().stream().noneMatch(risks::isIn)
        && risks.definitionOf(formula).filter(this::isAverage).isPresent();
  }

  private boolean isAverageCall(Call call) {
    boolean plainInside = call.eContents().stream().noneMatch(risks::isIn);
    return switch (call.getName()) {
      case "mean", "downside" -> plainInside;
      // The cvar of data has become a number, which a sample puts too low on average.
      case "cvar" -> plainInside && !constants.contains(call);
      case "sum" -> hasPlainIndices(call) && call.getArguments().stream().allMatch(this::isAverage);
      default -> false;
    };
  }

  private boolean hasPlainIndices(Call call) {
    return call.getIndices().stream().noneMatch(risks::isIn)
        && (call.getFilter() == null || !risks.isIn(call.getFilter()));
  }

  private boolean isAverage(Declaration declaration) {
    // The first entry ends a circle.
    if (averages.putIfAbsent(declaration, false) == null) {
      averages.put(
          declaration,
          declaration instanceof ObjectiveDeclaration objective
              ? isAverage(objective.getExpression())
              : declaration instanceof LetDeclaration let && isAverage(let.getValue()));
    }
    return averages.getOrDefault(declaration, false);
  }
}
