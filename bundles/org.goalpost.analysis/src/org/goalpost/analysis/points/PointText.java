package org.goalpost.analysis.points;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The text of a point file as a table that the CSV reader takes: comments become empty lines, and
 * spaces between numbers become tabs. Every line keeps its number.
 *
 * @param decimalPoint whether the numbers stand between spaces and have no commas
 */
record PointText(String table, boolean decimalPoint) {
  private static final Pattern SPACES = Pattern.compile("[ \\t]+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+\u2212]?(\\d+([.,]\\d+)?|\\d+\\.|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern CSV_MARK = Pattern.compile("[,;|\"]");
  private static final int SAMPLE = 200;

  static PointText of(String text) {
    List<String> all = text.lines().toList();
    List<String> sample =
        all.stream().filter(line -> !line.isBlank() && !isComment(line)).limit(SAMPLE).toList();
    long spaced = sample.stream().filter(PointText::isSpaced).count();
    if (spaced == 0 || 2 * spaced < sample.size()) {
      return new PointText(withoutComments(all, sample), false);
    }
    StringBuilder table = new StringBuilder(text.length());
    boolean commas = false;
    for (String line : all) {
      if (!isComment(line)) {
        // A name may hold spaces where tabs part the columns.
        boolean named = line.indexOf('\t') >= 0 && line.chars().anyMatch(Character::isLetter);
        boolean split = !named || isSpaced(line);
        table.append(split ? SPACES.matcher(line.strip()).replaceAll("\t") : line);
        commas |= split && line.indexOf(',') >= 0;
      }
      table.append('\n');
    }
    return new PointText(table.toString(), !commas);
  }

  /** A first column may be called {@code #}, and a spreadsheet's {@code #N/A} is no comment. */
  private static String withoutComments(List<String> all, List<String> sample) {
    int cells = sample.isEmpty() ? 1 : cells(sample.get(sample.size() - 1));
    return all.stream()
        .map(line -> isComment(line) && !(cells > 1 && cells(line) == cells) ? "" : line)
        .collect(Collectors.joining("\n"));
  }

  private static int cells(String line) {
    return line.startsWith("# ") ? 1 : line.split(line.contains(";") ? ";" : "[,\\t]", -1).length;
  }

  private static boolean isComment(String line) {
    return line.stripLeading().startsWith("#") && !line.matches("#(N/A|[A-Z/0]+[!?]).*");
  }

  /** Two or more words, of which only the first may be no number. */
  private static boolean isSpaced(String line) {
    String[] words = SPACES.split(line.strip(), -1);
    for (int i = 1; i < words.length; i++) {
      if (!NUMBER.matcher(words[i]).matches()) {
        return false;
      }
    }
    return words.length > 1
        && (NUMBER.matcher(words[0]).matches()
            || (words.length > 2 && line.indexOf('\t') < 0 && !CSV_MARK.matcher(words[0]).find()));
  }
}
