package org.goalpost.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.format.Format;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.registry.Extension;
import org.goalpost.core.registry.Extensions;
import org.goalpost.core.run.ActiveRun;
import org.goalpost.io.FileFaults;
import org.goalpost.io.FileNames;
import org.goalpost.io.run.Request;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.Changes;
import org.goalpost.language.source.ModelText;
import org.goalpost.language.source.Outlook;

/** A file that states a problem: a model in Goalpost's language, or one that a format loads. */
public sealed interface ModelFile {
  /** The params that a run can give other values. */
  Set<String> paramNames();

  /**
   * The problem, with a run's changes.
   *
   * @throws InputException with all of its errors
   */
  Problem compile(Changes changes);

  /** The problem for a method; only one that has said so is given what is not convex. */
  default Problem compileFor(String method, Changes changes) {
    return takesNonlinear(method) && this instanceof Written written
        ? written.parsed().compileNonlinear(changes)
        : compile(changes);
  }

  /** The problem as the file states it. */
  default Problem compile() {
    return compile(Changes.NONE);
  }

  /** What a request changes, given those of its settings that are params. */
  static Changes changes(Map<String, String> params, Request request) {
    return new Changes(params, request.where(), new Outlook.Stated(request.seed()));
  }

  /** Whether a method, which may be unknown, takes what is not convex. */
  static boolean takesNonlinear(String method) {
    return !method.isEmpty()
        && Extensions.methods().find(method).filter(ActiveRun::takesNonlinear).isPresent();
  }

  /**
   * Reads a file once, by the format that its ending names, or else as a model.
   *
   * @throws InputException if it cannot be read, or has syntax errors
   */
  static ModelFile open(Path file) {
    FileFaults.requireFile(file);
    Optional<Extension<Format>> loader = Formats.loaderOf(file);
    if (loader.isPresent()) {
      return new Foreign(loader.get().call(format -> load((Format.Loader) format, file)));
    }
    if (FileNames.hasEnding(file, List.of("csv", "xlsx", "xls", "json"))) {
      throw new InputException(
          SourceLocation.of(file.toString()),
          "this file holds data, not a model",
          "Name a .goal file; a model can read its sets and params from a table.");
    }
    ParsedModel parsed = ParsedModel.of(ModelText.read(file));
    if (parsed.hasSyntaxErrors()) {
      // Throws them, before a param that the parser lost can be taken for a mistyped option.
      parsed.compile();
    }
    return new Written(parsed);
  }

  private static Problem load(Format.Loader loader, Path file) {
    try {
      return loader.load(file);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  /** A {@code .goal} file. */
  record Written(ParsedModel parsed) implements ModelFile {
    @Override
    public Set<String> paramNames() {
      return parsed.paramNames();
    }

    @Override
    public Problem compile(Changes changes) {
      return parsed.compile(changes);
    }
  }

  /** A file such as MPS, which has no params. */
  record Foreign(Problem problem) implements ModelFile {
    @Override
    public Set<String> paramNames() {
      return Set.of();
    }

    @Override
    public Problem compile(Changes changes) {
      if (!changes.params().isEmpty()) {
        throw new InputException(
            "only a .goal model can be sampled", "This format states no scenarios.");
      }
      return changes.where().isEmpty() ? problem : ForeignWhere.add(problem, changes.where());
    }
  }
}
