package org.goalpost.core.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Problem;

/**
 * A kind of file. Contribute one to {@code org.goalpost.core.formats}; it implements one or more of
 * the interfaces below. Each throws {@link InputException} for what it cannot take.
 */
public interface Format {
  /** The endings of its files, without the dot; the usual one first. May be empty. */
  List<String> fileExtensions();

  /** Serves {@code import}: turns a foreign file into a model. */
  interface Importer extends Format {
    /** The text of a {@code .goal} file. */
    String toModel(Path file, Consumer<Diagnostic> warnings) throws IOException;
  }

  /** Serves {@code solve} and {@code check}: reads a foreign file as it is. */
  interface Loader extends Format {
    /** The problem that the file states. */
    Problem load(Path file) throws IOException;
  }

  /** Serves {@code export}: writes a model as a foreign file. */
  interface Exporter extends Format {
    /** Writes the model in {@code source}, which has been compiled to {@code problem}. */
    void export(Path source, Problem problem, OutputStream out, Consumer<Diagnostic> warnings)
        throws IOException;
  }
}
