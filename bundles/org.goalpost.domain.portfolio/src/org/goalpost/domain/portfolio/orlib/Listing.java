package org.goalpost.domain.portfolio.orlib;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.goalpost.io.FileNames;
import org.goalpost.model.Spelling;

/** Pieces of an imported model's text. */
final class Listing {
  private static final int PER_LINE = 10;

  private Listing() {}

  static String header(Path file) {
    String name = FileNames.stem(file);
    return "portfolio " + Spelling.name(name) + "\n\n";
  }

  static String of(double[] numbers, int indent) {
    return "[" + wrapped(Arrays.stream(numbers).mapToObj(Spelling::number).toList(), indent) + "]";
  }

  static String wrapped(List<String> items, int indent) {
    var text = new StringBuilder(items.get(0));
    for (int i = 1; i < items.size(); i++) {
      text.append(i % PER_LINE == 0 ? ",\n" + " ".repeat(indent) : ", ").append(items.get(i));
    }
    return text.toString();
  }
}
