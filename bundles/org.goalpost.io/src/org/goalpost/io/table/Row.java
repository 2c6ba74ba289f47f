package org.goalpost.io.table;

import java.text.Normalizer;
import java.util.List;

/**
 * One row of a file, with at least one cell that is not empty.
 *
 * @param line counted from 1
 * @param afterGap whether an empty row stands just above it
 * @param cells each a {@link String}, or a {@link Double} where a workbook stores a number
 */
record Row(int line, boolean afterGap, List<Object> cells) {
  /** Text without the spaces around it, and with accents in their one-character form. */
  static String clean(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    String kept = text.substring(start, end);
    for (int i = 0; i < kept.length(); i++) {
      if (kept.charAt(i) >= 0x300) {
        return Normalizer.normalize(kept, Normalizer.Form.NFC);
      }
    }
    return kept;
  }

  /** The empty string beyond the row's end. */
  Object cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  boolean has(int column) {
    return !cell(column).equals("");
  }

  boolean hasNumber(int column) {
    return cell(column) instanceof String text ? NumberText.of(text).isNumber() : true;
  }

  /** How many cells are not empty. */
  int filled() {
    return (int) cells.stream().filter(cell -> !cell.equals("")).count();
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }
}
