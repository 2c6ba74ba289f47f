package org.goalpost.core.threshold.hinge;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * One move of a {@link Vertex} along an edge. As in Barrodale and Roberts (1973), it passes every
 * hinge that it can, and stops only where the objective no longer falls or a constraint forbids.
 */
final class Walk {
  private static final double ENDLESS = 1e30;

  /** A constraint that moves by less than this share of an edge's length is parallel to it. */
  private static final double PARALLEL = 1e-9;

  private final Vertex vertex;
  private final HingeProgram program;
  private final Basis basis;
  private final int rows;
  private final double[] rates;
  private final double[] arrivals;
  private final double[] still;
  private final int[] ahead;
  private final PriorityQueue<Integer> passable;
  private double end;
  private int stop;
  private int moved;

  Walk(Vertex vertex) {
    this.vertex = vertex;
    program = vertex.program;
    basis = vertex.basis;
    rows = program.rows();
    rates = new double[vertex.excess.length];
    arrivals = new double[rows];
    still = new double[program.sums()];
    ahead = new int[rows];
    passable = new PriorityQueue<>(Comparator.comparingDouble(row -> arrivals[row]));
  }

  /** How many columns the last move changed. */
  int moved() {
    return moved;
  }

  /**
   * Lets go of the constraint in a place, and gives that place to the one that ends the move.
   *
   * @param slope of the objective along the edge; below 0
   * @return false if nothing ends it
   */
  boolean along(int place, double sign, double slope) {
    int leaving = basis.member(place);
    if (leaving < rows && sign > 0) {
      vertex.flip(leaving);
    }
    double[] edge = basis.edge(place, sign);
    moved = program.multiply(edge, rates);
    for (int c = rows; c < rates.length; c++) {
      double[] gradient = vertex.normal(c);
      double size = 0;
      for (int j = 0; j < edge.length; j++) {
        size += Math.abs(gradient[j] * edge[j]);
      }
      rates[c] = isHeld(c, leaving) ? 0 : Vectors.dot(gradient, edge);
      still[c - rows] = PARALLEL * (size + Math.sqrt(basis.square(place)));
    }
    double parallel = PARALLEL * Math.sqrt(basis.square(place));
    end = ENDLESS;
    stop = -1;
    findLimit(edge, parallel);
    findRows(leaving, parallel);
    pass(slope);
    if (stop < 0) {
      return false;
    }
    Vectors.add(vertex.x, end, edge);
    for (int i = 0; i < rows; i++) {
      vertex.excess[i] += end * rates[i];
    }
    if (stop >= rates.length) {
      int j = stop - rates.length;
      vertex.x[j] = edge[j] > 0 ? program.upper[j] : program.lower[j];
    }
    basis.replace(place, stop, basis.slopes(vertex.normal(stop)));
    if (stop < rows && vertex.over[stop]) {
      vertex.flip(stop);
    }
    return true;
  }

  private boolean isHeld(int constraint, int leaving) {
    return constraint != leaving && basis.placeOf(constraint) >= 0;
  }

  private void findLimit(double[] edge, double parallel) {
    for (int j = 0; j < edge.length; j++) {
      if (edge[j] != 0 && Math.abs(edge[j]) * basis.unit(j) > 1e-3 * parallel) {
        double limit = edge[j] > 0 ? program.upper[j] : program.lower[j];
        stopAt(Math.max(0, (limit - vertex.x[j]) / edge[j]), basis.pin(j));
      }
    }
  }

  /** Passing a hinge would bend its sum, so a sum in the basis makes all its hinges walls. */
  private void findRows(int leaving, double parallel) {
    double[] excess = vertex.excess;
    boolean[] over = vertex.over;
    int count = 0;
    for (int i = 0; i < rows; i++) {
      double rate = rates[i];
      if (excess[i] + end * rate > 0 != over[i]
          && (over[i] ? -rate : rate) > parallel
          && program.weight[i] > 0
          && basis.placeOf(i) < 0) {
        arrivals[i] = Math.max(0, -excess[i] / rate);
        if (program.isHinge(i) ? isHeld(vertex.sumOf(i), leaving) : !over[i]) {
          stopAt(arrivals[i], i);
        } else {
          ahead[count++] = i;
        }
      }
    }
    passable.clear();
    Arrays.stream(ahead, 0, count).filter(i -> arrivals[i] < end).forEach(passable::add);
  }

  private void pass(double first) {
    double slope = first;
    double at = 0;
    while (true) {
      int next = passable.isEmpty() ? -1 : passable.element();
      double arrival = next < 0 ? end : arrivals[next];
      for (int c = rows; c < rates.length; c++) {
        if ((vertex.over[c] ? -rates[c] : rates[c]) > still[c - rows]) {
          double reached = at + Math.max(0, -vertex.excess[c] / rates[c]);
          next = reached < arrival ? c : next;
          arrival = Math.min(arrival, reached);
        }
      }
      for (int c = rows; c < rates.length; c++) {
        vertex.excess[c] += (arrival - at) * rates[c];
      }
      at = arrival;
      if (next < 0) {
        return;
      }
      boolean wall = next >= rows && !vertex.over[next];
      slope += rise(next);
      if (next >= rows) {
        vertex.over[next] = false;
      }
      if (wall || slope > 1e-9 * first) {
        end = at;
        stop = next;
        return;
      } else if (next < rows) {
        passable.remove();
        if (program.isHinge(next)) {
          rates[vertex.sumOf(next)] += program.weight[next] * Math.abs(rates[next]);
        }
        vertex.pass(next);
      }
    }
  }

  /** By how much passing a constraint raises the slope of what is broken. */
  private double rise(int constraint) {
    double rate = Math.abs(rates[constraint]);
    if (constraint >= rows || !program.isHinge(constraint)) {
      return rate;
    }
    return vertex.over[vertex.sumOf(constraint)] ? program.weight[constraint] * rate : 0;
  }

  private void stopAt(double arrival, int constraint) {
    if (arrival < end) {
      end = arrival;
      stop = constraint;
    }
  }
}
