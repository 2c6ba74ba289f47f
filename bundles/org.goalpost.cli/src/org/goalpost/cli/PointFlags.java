package org.goalpost.cli;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.analysis.points.PointFile;
import org.goalpost.analysis.study.Study;
import org.goalpost.cli.text.TableText;
import org.goalpost.cli.text.Text;
import org.goalpost.io.table.TableOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of the commands that analyse points. */
final class PointFlags {
  static final String FILES = "A saved result, lines of numbers, or a table in CSV or XLSX.";

  @Option(
      names = "--normalize",
      order = 20,
      description = "Divide each objective by its range over all the points.")
  boolean normalize;

  @Option(
      names = "--maximize",
      paramLabel = "NAME",
      split = ",",
      order = 21,
      description = "Objectives where more is better. Columns without names are f1, f2 and so on.")
  List<String> maximized = new ArrayList<>();

  @Option(
      names = "--columns",
      paramLabel = "NAME",
      split = ",",
      order = 22,
      description = "The objectives to take. Without it, every column of numbers.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      order = 23,
      description = "The decimal mark, . or , where the file leaves it in doubt.")
  @Nullable Character decimal;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 24,
      description = "The sheet, if a workbook has several.")
  String sheet = "";

  @Option(names = "--json", order = 25, description = "Print the figures as JSON, with all digits.")
  boolean json;

  PointFile reader() {
    TableOptions options = TableOptions.DEFAULT.withSheet(sheet);
    return new PointFile(
        columns, maximized, decimal == null ? options : options.withDecimal(decimal));
  }

  void show(Study study, Terminal terminal) {
    terminal.print(json ? study.json() : text(study, terminal.width()));
    study.warnings().forEach(terminal::warn);
  }

  private static String text(Study study, int width) {
    StringBuilder text = new StringBuilder();
    for (String sentence : study.sentences()) {
      text.append(Text.wrap(Text.printable(sentence), Math.min(width, Text.PROSE_WIDTH), "", "  "));
    }
    study
        .tables()
        .forEach((title, table) -> text.append("\n" + title + "\n" + TableText.of(table, width)));
    return text.toString();
  }
}
