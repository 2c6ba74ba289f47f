package org.goalpost.language;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Problem;
import org.goalpost.language.compile.Compilation;
import org.goalpost.language.compile.Strictness;
import org.goalpost.language.source.Changes;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.TwoStage;
import org.goalpost.language.syntax.Document;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.ParamDeclaration;
import org.goalpost.model.core.Statement;

/**
 * A model's text, parsed once and ready to be compiled any number of times. Interrupting a thread
 * that compiles ends the work with a {@link java.util.concurrent.CancellationException}.
 */
public final class ParsedModel {
  private final ModelText source;
  private final Document document;

  private ParsedModel(ModelText source) {
    this.source = source;
    this.document = Document.ofModel(source.file(), source.text());
  }

  /** Parses any text; its faults are reported later. */
  public static ParsedModel of(ModelText source) {
    return new ParsedModel(source);
  }

  /** As much as could be parsed, with Xtext's nodes. The end of a link to nowhere is null. */
  public Optional<Model> model() {
    return document.root(Model.class);
  }

  public boolean hasSyntaxErrors() {
    return !document.syntaxErrors().isEmpty();
  }

  /** The params that {@link Changes} can name. */
  public Set<String> paramNames() {
    Set<String> names = new LinkedHashSet<>();
    for (Statement statement :
        model().<List<Statement>>map(Model::getStatements).orElse(List.of())) {
      if (statement instanceof ParamDeclaration param && param.getName() != null) {
        names.add(param.getName());
      }
    }
    return names;
  }

  /** The problem that the model states, or an {@link InputException} with all of its errors. */
  public Problem compile() {
    return compile(Changes.NONE);
  }

  /** As {@link #compile()}, with other values for some params and with further constraints. */
  public Problem compile(Changes changes) {
    return compile(changes, Strictness.REFUSE, Compilation::problem);
  }

  /** As {@link #compile(Changes)}, for a method that also takes what is not convex. */
  public Problem compileNonlinear(Changes changes) {
    return compile(changes, Strictness.ALLOW, Compilation::problem);
  }

  /** As {@link #compile(Changes)}, with what a study of its uncertainty must know. */
  public TwoStage compileTwoStage(Changes changes) {
    return compile(changes, Strictness.REFUSE, Compilation::twoStage);
  }

  private synchronized <T> T compile(
      Changes changes, Strictness strictness, Function<Compilation, Optional<T>> product) {
    if (hasSyntaxErrors()) {
      throw refusal(document.syntaxErrors());
    }
    Compilation compilation =
        Compilation.of(source, document, model().orElseThrow(), changes, strictness);
    return product.apply(compilation).orElseThrow(() -> refusal(compilation.findings()));
  }

  /**
   * Compiles as much as possible, and keeps what was learnt on the way. What only some methods take
   * is a warning.
   */
  public synchronized Analysis analyze() {
    if (hasSyntaxErrors()) {
      return new Analysis(document.syntaxErrors(), List.of(), Optional.empty());
    }
    Compilation compilation =
        Compilation.of(source, document, model().orElseThrow(), Changes.NONE, Strictness.WARN);
    return new Analysis(compilation.findings(), compilation.symbols(), compilation.problem());
  }

  private static InputException refusal(List<Finding> findings) {
    return new InputException(
        findings.stream().filter(Finding::isError).map(Finding::diagnostic).toList());
  }
}
