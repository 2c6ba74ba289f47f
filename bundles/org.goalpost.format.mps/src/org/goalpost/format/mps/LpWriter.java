package org.goalpost.format.mps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Objective;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Sense;
import org.goalpost.core.problem.Variable;
import org.goalpost.core.text.Numbers;

/** Writes an LP file. */
final class LpWriter {
  private static final int WIDTH = 100;

  private final Export model;
  private final Writer out;
  private int column;

  private LpWriter(Export model, Writer out) {
    this.model = model;
    this.out = out;
  }

  static void write(Problem problem, OutputStream stream, Consumer<Diagnostic> warnings)
      throws IOException {
    Export model = new Export(problem, 1);
    if (!model.omitted().isEmpty()) {
      List<String> others = model.omitted().stream().map(Objective::name).toList();
      warnings.accept(
          Diagnostic.warning(
              model.omitted().get(0).location(),
              "an LP file holds one objective, %s; left out: %s"
                  .formatted(model.aims().get(0).original().name(), String.join(", ", others)),
              "An MPS file holds them all."));
    }
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    new LpWriter(model, out).writeAll();
    out.flush();
  }

  private void writeAll() throws IOException {
    for (String comment : model.comments()) {
      out.write("\\ " + comment + "\n");
    }
    writeObjective();
    out.write("Subject To\n");
    for (Export.Row row : model.rows()) {
      put(row.name() + ":");
      putTerms(row.terms());
      String relation = row.relation() == 'E' ? "=" : row.relation() == 'L' ? "<=" : ">=";
      put(relation + " " + Numbers.exact(row.limit()));
      endLine();
    }
    writeBounds();
    writeNames(
        "General", model.columns().stream().filter(c -> c.integer() && !isBinary(c)).toList());
    writeNames("Binary", model.columns().stream().filter(LpWriter::isBinary).toList());
    out.write("End\n");
  }

  /** A variable exists only by being in a sum, so those in none get a term of 0 here. */
  private void writeObjective() throws IOException {
    Export.Aim aim = model.aims().get(0);
    out.write(aim.sense() == Sense.MINIMIZE ? "Minimize\n" : "Maximize\n");
    put(aim.name() + ":");
    putTerms(aim.terms());
    BitSet used = new BitSet();
    used.set(0, aim.terms().size() == 0);
    mark(used, aim.terms());
    model.rows().forEach(row -> mark(used, row.terms()));
    for (int j = used.nextClearBit(0); j < model.columns().size(); j = used.nextClearBit(j + 1)) {
      put("+ 0 " + model.columns().get(j).name());
    }
    endLine();
  }

  private void writeBounds() throws IOException {
    String heading = "Bounds\n";
    for (Variable variable : model.columns()) {
      boolean usual = variable.lower() == 0 && variable.upper() == Double.POSITIVE_INFINITY;
      if (!usual && !isBinary(variable)) {
        out.write(heading + " " + bounds(variable) + "\n");
        heading = "";
      }
    }
  }

  private static String bounds(Variable variable) {
    String name = variable.name();
    String lower = Double.isFinite(variable.lower()) ? Numbers.exact(variable.lower()) : "-inf";
    if (variable.lower() == variable.upper()) {
      return name + " = " + lower;
    }
    if (Double.isFinite(variable.upper())) {
      return lower + " <= " + name + " <= " + Numbers.exact(variable.upper());
    }
    return Double.isFinite(variable.lower()) ? name + " >= " + lower : name + " free";
  }

  private void writeNames(String heading, List<Variable> variables) throws IOException {
    if (!variables.isEmpty()) {
      out.write(heading + "\n");
      for (Variable variable : variables) {
        put(variable.name());
      }
      endLine();
    }
  }

  private void putTerms(Linear terms) throws IOException {
    if (terms.size() == 0) {
      put("0 " + model.columns().get(0).name());
    }
    for (int t = 0; t < terms.size(); t++) {
      double size = Math.abs(terms.coefficient(t));
      put(
          (terms.coefficient(t) < 0 ? "- " : t == 0 ? "" : "+ ")
              + (size == 1 ? "" : Numbers.exact(size) + " ")
              + model.columns().get(terms.variable(t)).name());
    }
  }

  private void put(String text) throws IOException {
    if (column > 0 && column + text.length() >= WIDTH) {
      out.write("\n  ");
      column = 2;
    }
    out.write(' ');
    out.write(text);
    column += text.length() + 1;
  }

  private void endLine() throws IOException {
    out.write('\n');
    column = 0;
  }

  private static void mark(BitSet used, Linear terms) {
    for (int t = 0; t < terms.size(); t++) {
      used.set(terms.variable(t));
    }
  }

  private static boolean isBinary(Variable variable) {
    return variable.integer() && variable.lower() == 0 && variable.upper() == 1;
  }
}
