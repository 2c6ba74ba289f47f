package org.goalpost.method.evolution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.method.evolution.encoding.Individual;
import org.goalpost.method.evolution.fitness.Box;
import org.moeaframework.core.Solution;
import org.moeaframework.core.attribute.Fitness;
import org.moeaframework.core.fitness.AdditiveEpsilonIndicatorFitnessEvaluator;
import org.moeaframework.core.population.Population;

/**
 * IBEA's fitness for any problem. The library takes neither a broken rule nor an objective on which
 * all members agree, so it is shown stand-ins that have neither.
 */
final class EpsilonFitness extends AdditiveEpsilonIndicatorFitnessEvaluator {
  EpsilonFitness(Bridge bridge) {
    super(bridge);
  }

  @Override
  public void evaluate(Population population) {
    double[][] points = standIns(population.asList().stream().map(Bridge::individual).toList());
    Population standIns = new Population();
    for (double[] point : points) {
      Solution standIn = new Solution(0, point.length);
      standIn.setObjectiveValues(point);
      standIns.add(standIn);
    }
    super.evaluate(standIns);
    for (int i = 0; i < points.length; i++) {
      Fitness.setAttribute(population.get(i), Fitness.getAttribute(standIns.get(i)));
    }
  }

  /**
   * Feasible members lie from 0 to 1, and the others behind them, by the rank of their violation.
   */
  private static double[][] standIns(List<Individual> members) {
    double[][] feasible =
        Individual.losses(members.stream().filter(Individual::isFeasible).toList());
    double[] least = feasible.length == 0 ? new double[0] : Box.least(feasible);
    double[] most = feasible.length == 0 ? new double[0] : Box.greatest(feasible);
    int[] varying = IntStream.range(0, least.length).filter(j -> most[j] > least[j]).toArray();
    double[] violations = members.stream().mapToDouble(Individual::violation).sorted().toArray();
    double[][] points = new double[members.size()][members.get(0).losses().length];
    for (int i = 0; i < points.length; i++) {
      Individual member = members.get(i);
      if (!member.isFeasible() || varying.length == 0) {
        double rank =
            Arrays.binarySearch(violations, member.violation()) + i / (double) points.length;
        Arrays.fill(points[i], (member.isFeasible() ? 0 : 2) + rank / points.length);
      } else {
        // A second copy of an objective changes no epsilon, so it can stand for a constant one.
        for (int place = 0; place < points[i].length; place++) {
          int j = varying[place % varying.length];
          points[i][place] = (member.losses()[j] - least[j]) / (most[j] - least[j]);
        }
      }
    }
    return points;
  }
}
