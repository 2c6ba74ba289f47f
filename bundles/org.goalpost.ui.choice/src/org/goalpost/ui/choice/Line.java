package org.goalpost.ui.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.goalpost.core.problem.Alternatives;
import org.goalpost.language.source.Replacement;
import org.goalpost.ui.choice.ChoiceText.Setting;

/**
 * One row of the Table page. Its first cell is its name.
 *
 * @param index its position among the settings, or among the alternatives in the text
 */
record Line(Kind kind, int index, List<String> cells) {
  enum Kind {
    SETTING,
    WRITTEN,
    FROM_FILE
  }

  /** The settings, the alternatives in the text, and those of files if the model compiles. */
  static List<Line> all(ChoiceText choice, Optional<Alternatives> table) {
    List<Line> lines = new ArrayList<>();
    for (Setting setting : Setting.values()) {
      Stream<String> values = choice.criteria().stream().map(c -> choice.setting(c, setting));
      String name = "(" + setting.name().toLowerCase(Locale.ROOT) + ")";
      lines.add(of(Kind.SETTING, lines.size(), name, values));
    }
    int index = 0;
    for (var row : choice.alternatives()) {
      Stream<String> values = choice.criteria().stream().map(c -> choice.value(row, c.getTitle()));
      lines.add(of(Kind.WRITTEN, index++, row.getTitle(), values));
    }
    if (choice.readsFiles()) {
      for (var row : table.map(Alternatives::rows).orElse(List.of())) {
        lines.add(
            of(
                Kind.FROM_FILE,
                index++,
                row.name(),
                row.values().stream().map(ChoiceText::spelled)));
      }
    }
    return lines;
  }

  boolean isEditable(int column) {
    return kind == Kind.WRITTEN || (kind == Kind.SETTING && column > 0);
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The change to the text for what was typed in a cell. */
  List<Replacement> typed(ChoiceText choice, int column, String text) {
    if (column == 0) {
      return choice.rename(choice.alternatives().get(index), text);
    }
    var criterion = choice.criteria().get(column - 1);
    return kind == Kind.SETTING
        ? choice.set(criterion, Setting.values()[index], text)
        : choice.set(choice.alternatives().get(index), criterion.getTitle(), text);
  }

  private static Line of(Kind kind, int index, String name, Stream<String> values) {
    return new Line(kind, index, new ArrayList<>(Stream.concat(Stream.of(name), values).toList()));
  }
}
