package org.goalpost.method.front.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.format.Format;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.registry.Extensions;
import org.goalpost.testing.SharedData;

/** A public instance with its known front, read from the format of its own collection. */
public record PublishedFront(Problem problem, Set<List<Double>> points) {
  private static final Pattern ROW = Pattern.compile("([^<>=]+)([<>=])=?\\s*([\\d.]+)");
  private static final Pattern TERM = Pattern.compile("(\\d+)?\\s*([A-Za-z]\\w*)");

  /** The name is the collection's folder and the instance: {@code mobkp/2D_25}. */
  public static PublishedFront read(String name) throws IOException {
    String instance = name.substring(name.indexOf('/') + 1);
    Path folder = SharedData.path("moip/" + name.substring(0, name.indexOf('/')));
    return switch (folder.getFileName().toString()) {
      case "mobkp" -> mobkp(new Numbers(folder.resolve(instance + "_1.in")));
      case "voptlib-knapsack" ->
          knapsack(
              new Numbers(folder.resolve(instance + ".dat")),
              new Numbers(folder.resolve(instance + ".min")));
      case "voptlib-partitioning" ->
          partitioning(
              new Numbers(folder.resolve("bio" + instance + ".txt")),
              new Numbers(folder.resolve("Y_N_" + instance + ".txt")));
      default -> aira(folder.resolve(instance));
    };
  }

  private static PublishedFront mobkp(Numbers file) {
    int items = file.count();
    int objectives = file.count();
    double capacity = file.next(1)[0];
    double[][] rows =
        Stream.generate(() -> file.next(objectives + 1)).limit(items).toArray(double[][]::new);
    Problem.Builder problem = binaries(items);
    for (int j = 0; j <= objectives; j++) {
      int column = j;
      Linear sum = Linear.dense(Arrays.stream(rows).mapToDouble(row -> row[column]).toArray());
      if (j == 0) {
        problem.constraint(Constraint.atMost("capacity", sum, capacity));
      } else {
        problem.objective(Objective.maximize("f" + j, sum));
      }
    }
    file.count();
    return new PublishedFront(problem.build(), file.points(objectives));
  }

  private static PublishedFront knapsack(Numbers file, Numbers front) {
    int items = (int) file.next(3)[0];
    Problem.Builder problem =
        binaries(items)
            .objective(Objective.maximize("f1", Linear.dense(file.next(items))))
            .objective(Objective.maximize("f2", Linear.dense(file.next(items))))
            .constraint(
                Constraint.atMost("capacity", Linear.dense(file.next(items)), file.next(1)[0]));
    return new PublishedFront(problem.build(), front.points(2));
  }

  private static PublishedFront partitioning(Numbers file, Numbers front) {
    List<Linear.Builder> rows = Stream.generate(Linear.Builder::new).limit(file.count()).toList();
    int columns = file.count();
    double[][] costs = new double[2][columns];
    for (int j = 0; j < columns; j++) {
      costs[0][j] = file.count();
      costs[1][j] = file.count();
      for (double row : file.next(file.count())) {
        rows.get((int) row - 1).add(j, 1);
      }
    }
    Problem.Builder problem =
        binaries(columns)
            .objective(Objective.minimize("f1", Linear.dense(costs[0])))
            .objective(Objective.minimize("f2", Linear.dense(costs[1])));
    rows.forEach(row -> problem.constraint(Constraint.exactly("cover", row.build(), 1)));
    front.next(2);
    return new PublishedFront(problem.build(), front.points(2));
  }

  private static PublishedFront aira(Path file) throws IOException {
    String name = file.getFileName().toString();
    Problem problem =
        name.endsWith(".mop")
            ? ((Format.Loader) Extensions.formats().named("mop").call(format -> format)).load(file)
            : airaProgram(Files.readString(file));
    String out = Files.readString(file.resolveSibling(name.replaceAll("\\.\\w+$", ".out")));
    Numbers front = new Numbers(out.substring(out.indexOf("algorithm") + 9, out.indexOf("---")));
    return new PublishedFront(problem, front.points(problem.objectives().size()));
  }

  /** All variables are 0 or 1. The last rows are the objectives, and the last limit counts them. */
  private static Problem airaProgram(String file) {
    String text = file.replaceAll("\\\\.*", "").toLowerCase(Locale.ROOT);
    Map<String, Integer> names = new HashMap<>();
    List<Constraint> rows = new ArrayList<>();
    int objectives = 0;
    for (Matcher row = ROW.matcher(text.split("s\\.t\\.|subject to")[1]); row.find(); ) {
      Linear.Builder sum = new Linear.Builder();
      for (Matcher term = TERM.matcher(row.group(1)); term.find(); ) {
        names.putIfAbsent(term.group(2), names.size());
        sum.add(
            names.get(term.group(2)),
            term.group(1) == null ? 1 : Double.parseDouble(term.group(1)));
      }
      double limit = Double.parseDouble(row.group(3));
      objectives = (int) limit;
      rows.add(
          row.group(2).equals("=")
              ? Constraint.exactly("row", sum.build(), limit)
              : Constraint.atMost("row", sum.build(), limit));
    }
    int first = rows.size() - objectives;
    Problem.Builder problem = binaries(names.size()).constraints(rows.subList(0, first));
    Sense sense = text.contains("maximize") ? Sense.MAXIMIZE : Sense.MINIMIZE;
    for (int j = first; j < rows.size(); j++) {
      problem.objective(
          new Objective("f" + j, sense, rows.get(j).expression(), SourceLocation.NONE));
    }
    return problem.build();
  }

  private static Problem.Builder binaries(int count) {
    Problem.Builder problem = Problem.builder("Published");
    IntStream.range(0, count).forEach(i -> problem.variable(Variable.binary("x" + i)));
    return problem;
  }

  /** The numbers of a file in order, without its comments. */
  private static final class Numbers {
    private final Iterator<String> words;

    Numbers(Path file) throws IOException {
      this(Files.readString(file));
    }

    Numbers(String text) {
      words = List.of(text.replaceAll("#.*", "").strip().split("\\s+")).iterator();
    }

    int count() {
      return Integer.parseInt(words.next());
    }

    double[] next(int count) {
      return DoubleStream.generate(() -> Double.parseDouble(words.next())).limit(count).toArray();
    }

    Set<List<Double>> points(int size) {
      Set<List<Double>> points = new HashSet<>();
      while (words.hasNext()) {
        points.add(Arrays.stream(next(size)).boxed().toList());
      }
      return points;
    }
  }
}
