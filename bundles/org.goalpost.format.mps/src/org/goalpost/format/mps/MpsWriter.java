package org.goalpost.format.mps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.text.Numbers;

/** Writes a free MPS file, with an N row for each objective. */
final class MpsWriter {
  private final Export model;
  private final Writer out;
  private final List<Export.Row> rows = new ArrayList<>();

  private MpsWriter(Export model, Writer out) {
    this.model = model;
    this.out = out;
    for (Export.Aim aim : model.aims()) {
      rows.add(new Export.Row(aim.name(), aim.terms().times(aim.sense().sign()), 'N', 0));
    }
    rows.addAll(model.rows());
  }

  static void write(Problem problem, OutputStream stream, Consumer<Diagnostic> warnings)
      throws IOException {
    Export model = new Export(problem, Integer.MAX_VALUE);
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    for (String comment : model.comments()) {
      out.write("* " + comment + "\n");
    }
    // GLPK refuses a file with an OBJSENSE section.
    for (Export.Aim aim : model.aims()) {
      if (aim.sense() == Sense.MAXIMIZE) {
        out.write("* " + aim.name() + " is maximised, so its row has the opposite sign\n");
        warnings.accept(
            Diagnostic.warning(
                aim.original().location(),
                "an MPS file minimises, so " + aim.original().name() + " has the opposite sign",
                "An LP file keeps the sign."));
      }
    }
    if (model.aims().size() > 1) {
      Objective first = model.aims().get(0).original();
      warnings.accept(
          Diagnostic.warning(
              first.location(),
              "most solvers use only the first objective, " + first.name(),
              "Name the file .mop for a program that reads them all."));
    }
    new MpsWriter(model, out).writeSections();
    out.flush();
  }

  private void writeSections() throws IOException {
    out.write("NAME " + new Names().add(model.title()) + "\nROWS\n");
    for (Export.Row row : rows) {
      entry(String.valueOf(row.relation()), row.name());
    }
    out.write("COLUMNS\n");
    writeColumns();
    out.write("RHS\n");
    for (Export.Row row : rows) {
      if (row.limit() != 0) {
        entry("RHS", row.name(), Numbers.exact(row.limit()));
      }
    }
    out.write("BOUNDS\n");
    for (Variable variable : model.columns()) {
      writeBounds(variable);
    }
    out.write("ENDATA\n");
  }

  private void writeColumns() throws IOException {
    Transposed matrix = Transposed.of(rows, model.columns().size());
    boolean integer = false;
    for (int j = 0; j < model.columns().size(); j++) {
      Variable variable = model.columns().get(j);
      if (variable.integer() != integer) {
        integer = variable.integer();
        entry("MARKER", "'MARKER'", integer ? "'INTORG'" : "'INTEND'");
      }
      if (matrix.starts[j] == matrix.starts[j + 1]) {
        entry(variable.name(), rows.get(0).name(), "0");
      }
      for (int k = matrix.starts[j]; k < matrix.starts[j + 1]; k++) {
        entry(variable.name(), rows.get(matrix.rows[k]).name(), Numbers.exact(matrix.values[k]));
      }
    }
    if (integer) {
      entry("MARKER", "'MARKER'", "'INTEND'");
    }
  }

  /** An integer's upper bound is always stated, since readers disagree on its default. */
  private void writeBounds(Variable variable) throws IOException {
    String name = variable.name();
    boolean hasLower = Double.isFinite(variable.lower());
    boolean hasUpper = Double.isFinite(variable.upper());
    if (variable.lower() == variable.upper()) {
      entry("FX", "BND", name, Numbers.exact(variable.lower()));
    } else if (!hasLower && !hasUpper) {
      entry("FR", "BND", name);
    } else {
      if (!hasLower) {
        entry("MI", "BND", name);
      } else if (variable.lower() != 0) {
        entry("LO", "BND", name, Numbers.exact(variable.lower()));
      }
      if (hasUpper) {
        entry("UP", "BND", name, Numbers.exact(variable.upper()));
      } else if (variable.integer()) {
        entry("PL", "BND", name);
      }
    }
  }

  private void entry(String... fields) throws IOException {
    out.write(" " + String.join(" ", fields) + "\n");
  }

  /** The terms by column: those of column j are from {@code starts[j]} to {@code starts[j + 1]}. */
  private record Transposed(int[] starts, int[] rows, double[] values) {
    static Transposed of(List<Export.Row> all, int columns) {
      int[] starts = new int[columns + 1];
      for (Export.Row row : all) {
        for (int t = 0; t < row.terms().size(); t++) {
          starts[row.terms().variable(t) + 1]++;
        }
      }
      for (int j = 0; j < columns; j++) {
        starts[j + 1] += starts[j];
      }
      Transposed matrix =
          new Transposed(starts, new int[starts[columns]], new double[starts[columns]]);
      int[] next = starts.clone();
      for (int i = 0; i < all.size(); i++) {
        Linear terms = all.get(i).terms();
        for (int t = 0; t < terms.size(); t++) {
          int k = next[terms.variable(t)]++;
          matrix.rows[k] = i;
          matrix.values[k] = terms.coefficient(t);
        }
      }
      return matrix;
    }
  }
}
