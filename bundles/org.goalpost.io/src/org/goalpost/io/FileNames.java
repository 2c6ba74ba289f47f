package org.goalpost.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** What a file's name tells. The case of its ending does not count. */
public final class FileNames {
  private FileNames() {}

  /** Whether it is named as a model in Goalpost's language. */
  public static boolean isModel(Path file) {
    return hasEnding(file, List.of("goal"));
  }

  /** Whether it has one of some endings, which are given without their dots. */
  public static boolean hasEnding(Path file, List<String> endings) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return endings.stream().anyMatch(end -> name.endsWith("." + end.toLowerCase(Locale.ROOT)));
  }

  /** The name without its folder and ending. */
  public static String stem(Path file) {
    return Objects.toString(file.getFileName(), "").replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
