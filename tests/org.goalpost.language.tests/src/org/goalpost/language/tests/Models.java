package org.goalpost.language.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Expression;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Problem;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.ModelText;
import org.goalpost.model.Spelling;
import org.goalpost.testing.Repository;

/** Compiles short models. In their text, a semicolon stands for a line break. */
final class Models {
  private Models() {}

  static ParsedModel parse(String text) {
    return ParsedModel.of(ModelText.of(text.replace("; ", "\n")));
  }

  static Problem compile(String statements) {
    return parse("model M; " + statements).compile();
  }

  static List<Diagnostic> errors(String text) {
    return assertThrows(InputException.class, () -> parse(text).compile()).diagnostics();
  }

  /** The texts of all examples and templates. */
  static List<ModelText> samples() {
    try (Stream<Path> examples = Files.list(Repository.root().resolve("examples"));
        Stream<Path> bundles = Files.list(Repository.root().resolve("bundles"))) {
      return Stream.concat(examples, bundles.map(bundle -> bundle.resolve("template.goal")))
          .filter(file -> file.toString().endsWith(".goal") && Files.exists(file))
          .sorted()
          .map(ModelText::read)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each constraint as {@code name: lower..upper of terms}. */
  static List<String> rows(Problem problem) {
    return problem.constraints().stream()
        .map(
            row ->
                row.name()
                    + ": "
                    + limit(row.lower())
                    + ".."
                    + limit(row.upper())
                    + " of "
                    + terms(problem, row.expression()))
        .toList();
  }

  /** Each variable as {@code name: lower..upper}. */
  static List<String> variables(Problem problem) {
    return problem.variables().stream()
        .map(
            x ->
                x.name()
                    + ": "
                    + limit(x.lower())
                    + ".."
                    + limit(x.upper())
                    + (x.integer() ? " whole" : ""))
        .toList();
  }

  static String terms(Problem problem, Expression expression) {
    Linear linear = (Linear) expression;
    List<String> terms = new ArrayList<>();
    for (int i = 0; i < linear.size(); i++) {
      terms.add(
          Spelling.number(linear.coefficient(i))
              + " "
              + problem.variables().get(linear.variable(i)).name());
    }
    if (linear.offset() != 0) {
      terms.add(Spelling.number(linear.offset()));
    }
    return String.join(" + ", terms);
  }

  private static String limit(double value) {
    return Double.isFinite(value) ? Spelling.number(value) : "";
  }
}
