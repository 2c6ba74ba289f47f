package org.goalpost.domain.treatment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.goalpost.core.InputException;
import org.goalpost.dose.Curve;
import org.goalpost.dose.Source;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.TableSource;
import org.goalpost.model.domain.DataFile;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.treatment.SourceData;

/** Reads a source's TG-43 data: the built-in one's, or the user's tables. */
record SourceReader(DomainContext context, Units units) {
  private static final double[] EVERY_ANGLE = {90};

  /** After an error, the built-in source stands in. */
  Source read(SourceData data) {
    boolean own =
        data.getConstant() != null
            || data.getLength() != null
            || data.getRadial() != null
            || data.getAnisotropy() != null;
    Source source = Source.gammaMedPlus();
    if (!own) {
      if (!Source.GAMMAMED_PLUS.equalsIgnoreCase(data.getLabel())) {
        context.error(
            data,
            "no source " + Spelling.quoted(data.getLabel()) + " is built in",
            "Use \"GammaMed Plus\", or give its constant, length, radial and anisotropy.");
      }
    } else if (isComplete(data)) {
      try {
        source = own(data);
      } catch (InputException fault) {
        fault.diagnostics().forEach(diagnostic -> context.report(data, diagnostic));
      }
    } else {
      context.error(
          data,
          "the source's data are incomplete",
          "Give constant, length, radial and anisotropy; or pointlike, constant and radial.");
    }
    return data.isPointlike() ? source.asPoint() : source;
  }

  private static boolean isComplete(SourceData data) {
    boolean line = data.getLength() != null && data.getAnisotropy() != null;
    boolean point = data.isPointlike() && data.getLength() == null && data.getAnisotropy() == null;
    return data.getConstant() != null && data.getRadial() != null && (line || point);
  }

  private Source own(SourceData data) {
    double constant = units.positive(data.getConstant(), Units.Kind.CONSTANT);
    DataFile radial = table(data.getRadial());
    double[] radii = rising(radial, "radius");
    Curve g = new Curve(radii, column(radial, 1));
    if (data.getAnisotropy() == null) {
      Curve factor =
          radial.columns().size() > 2
              ? new Curve(radii, column(radial, 2))
              : new Curve(new double[] {1}, new double[] {1});
      return new Source(constant, 0, g, EVERY_ANGLE, List.of(factor));
    }
    DataFile table = table(data.getAnisotropy());
    double[] angles = rising(table, "angle");
    if (angles[0] > 10 || angles[angles.length - 1] < 170 || angles[angles.length - 1] > 180) {
      throw new InputException(
          table.location(angles.length - 1, 0),
          "the angles do not run from 0 to 180",
          "Give them in degrees, one on each row.");
    }
    double[] heads = radiiOfColumns(data.getAnisotropy(), table);
    List<Curve> rows = new ArrayList<>();
    for (int row = 0; row < angles.length; row++) {
      int at = row;
      rows.add(
          new Curve(
              heads,
              IntStream.rangeClosed(1, heads.length)
                  .mapToDouble(c -> cell(table, at, c))
                  .toArray()));
    }
    double length = units.positive(data.getLength(), Units.Kind.LENGTH) / 10;
    return new Source(constant, length, g, angles, rows);
  }

  private DataFile table(TableSource source) {
    DataFile table = context.table(source);
    if (table.columns().size() < 2 || table.rowCount() < 2) {
      throw new InputException(
          context.locate(source),
          source.getFile() + " has too few rows or columns",
          "Give a header, and at least two rows of two columns.");
    }
    return table;
  }

  private double[] radiiOfColumns(TableSource source, DataFile table) {
    double[] radii = new double[table.columns().size() - 1];
    for (int i = 0; i < radii.length; i++) {
      String head = table.columns().get(i + 1).replace(',', '.');
      radii[i] = head.matches("\\d{1,3}(\\.\\d+)?") ? Double.parseDouble(head) : Double.NaN;
      if (!(radii[i] > (i == 0 ? -1 : radii[i - 1]))) {
        throw new InputException(
            context.locate(source),
            source.getFile() + " has a column '" + head + "'",
            "Head the columns after the first with rising radii in cm.");
      }
    }
    return radii;
  }

  private static double[] rising(DataFile table, String what) {
    double[] values = new double[table.rowCount()];
    for (int row = 0; row < values.length; row++) {
      values[row] = table.number(row, 0);
      if (row == 0 ? values[0] < 0 : values[row] <= values[row - 1]) {
        throw new InputException(
            table.location(row, 0),
            "the " + what + " " + table.text(row, 0) + " is out of order",
            "Sort the rows from 0 upwards, without repeats.");
      }
    }
    return values;
  }

  private static double[] column(DataFile table, int column) {
    return IntStream.range(0, table.rowCount()).mapToDouble(r -> cell(table, r, column)).toArray();
  }

  private static double cell(DataFile table, int row, int column) {
    double value = table.number(row, column);
    if (value <= 0 || value > 10) {
      throw new InputException(
          table.location(row, column),
          "a TG-43 factor cannot be " + table.text(row, column),
          "It is a ratio near 1, not a percentage.");
    }
    return value;
  }
}
