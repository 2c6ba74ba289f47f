package org.goalpost.solver.glpk.binding;

import java.util.Arrays;
import java.util.List;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.GLPKConstants;
import org.gnu.glpk.SWIGTYPE_p_double;
import org.gnu.glpk.SWIGTYPE_p_int;
import org.gnu.glpk.glp_prob;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.solver.Figures;
import org.goalpost.core.solver.Program;

/** A program inside this thread's GLPK environment. GLPK counts rows and columns from 1. */
final class GlpkProblem {
  private final Program program;
  private final glp_prob handle = GLPK.glp_create_prob();

  GlpkProblem(Program program) {
    this.program = program;
    if (!program.columns().isEmpty()) {
      addColumns(program.columns(), program.objective());
    }
    if (!program.rows().isEmpty()) {
      addRows(program.rows());
    }
    GLPK.glp_scale_prob(handle, GLPKConstants.GLP_SF_AUTO);
  }

  Program program() {
    return program;
  }

  glp_prob handle() {
    return handle;
  }

  /** Gives it other figures, and keeps the basis. */
  void change(Figures figures) {
    for (int j = 0; j < figures.costs().length; j++) {
      double lower = figures.lower()[j];
      double upper = figures.upper()[j];
      GLPK.glp_set_col_bnds(handle, j + 1, limitType(lower, upper), lower, upper);
      GLPK.glp_set_obj_coef(handle, j + 1, figures.costs()[j]);
    }
    for (int i = 0; i < figures.rowLower().length; i++) {
      double lower = figures.rowLower()[i];
      double upper = figures.rowUpper()[i];
      GLPK.glp_set_row_bnds(handle, i + 1, limitType(lower, upper), lower, upper);
    }
  }

  /** The simplex method's last point. */
  double[] relaxedValues() {
    double[] values = new double[program.columns().size()];
    Arrays.setAll(values, j -> GLPK.glp_get_col_prim(handle, j + 1));
    return values;
  }

  /** The best point that branching has found. */
  double[] integerValues() {
    double[] values = new double[program.columns().size()];
    Arrays.setAll(values, j -> GLPK.glp_mip_col_val(handle, j + 1));
    return values;
  }

  double[] duals() {
    double[] duals = new double[program.rows().size()];
    Arrays.setAll(duals, i -> GLPK.glp_get_row_dual(handle, i + 1));
    return duals;
  }

  private void addColumns(List<Program.Column> columns, Linear objective) {
    int next = GLPK.glp_add_cols(handle, columns.size());
    for (Program.Column column : columns) {
      int type = limitType(column.lower(), column.upper());
      GLPK.glp_set_col_bnds(handle, next, type, column.lower(), column.upper());
      if (column.integer()) {
        GLPK.glp_set_col_kind(handle, next, GLPKConstants.GLP_IV);
      }
      next++;
    }
    for (int t = 0; t < objective.size(); t++) {
      GLPK.glp_set_obj_coef(handle, objective.variable(t) + 1, objective.coefficient(t));
    }
  }

  private void addRows(List<Program.Row> rows) {
    SWIGTYPE_p_int indices = GLPK.new_intArray(program.columns().size() + 1);
    SWIGTYPE_p_double coefficients = GLPK.new_doubleArray(program.columns().size() + 1);
    try {
      int next = GLPK.glp_add_rows(handle, rows.size());
      for (Program.Row row : rows) {
        Linear terms = row.terms();
        for (int t = 0; t < terms.size(); t++) {
          GLPK.intArray_setitem(indices, t + 1, terms.variable(t) + 1);
          GLPK.doubleArray_setitem(coefficients, t + 1, terms.coefficient(t));
        }
        GLPK.glp_set_mat_row(handle, next, terms.size(), indices, coefficients);
        int type = limitType(row.lower(), row.upper());
        GLPK.glp_set_row_bnds(handle, next++, type, row.lower(), row.upper());
      }
    } finally {
      GLPK.delete_intArray(indices);
      GLPK.delete_doubleArray(coefficients);
    }
  }

  private static int limitType(double lower, double upper) {
    if (Double.isInfinite(lower)) {
      return Double.isInfinite(upper) ? GLPKConstants.GLP_FR : GLPKConstants.GLP_UP;
    }
    if (Double.isInfinite(upper)) {
      return GLPKConstants.GLP_LO;
    }
    return lower == upper ? GLPKConstants.GLP_FX : GLPKConstants.GLP_DB;
  }
}
