package org.goalpost.format.mps;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.core.InputException;

/** The two ways in which a line of an MPS file is cut into fields. Empty fields are left out. */
enum MpsLayout {
  /** Blanks separate the fields. */
  FREE {
    @Override
    List<Word> fields(Source source, int line) {
      String text = source.lines().get(line);
      List<Word> fields = new ArrayList<>(5);
      int start = 0;
      for (int end = 0; end <= text.length(); end++) {
        if (end == text.length() || Character.isWhitespace(text.charAt(end))) {
          if (end > start) {
            fields.add(new Word(text.substring(start, end), source.at(line, start)));
          }
          start = end + 1;
        }
      }
      return fields;
    }
  },

  /** Each field has its columns, so a name may hold blanks. */
  FIXED {
    @Override
    List<Word> fields(Source source, int line) {
      String text = source.lines().get(line);
      List<Word> fields = new ArrayList<>(5);
      int gap = 0;
      for (int f = 0; f <= STARTS.length; f++) {
        int start = Math.min(f < STARTS.length ? STARTS[f] : SEQUENCE_NUMBER, text.length());
        if (!text.substring(gap, start).isBlank()) {
          throw new InputException(
              source.at(line, gap),
              "this text is outside the fields of a fixed MPS file",
              "They start in columns 2, 5, 15, 25, 40 and 50. In a free one, names have no blanks.");
        }
        if (f == STARTS.length || ((f == 2 || f == 4) && text.startsWith("$", start))) {
          break;
        }
        gap = Math.min(ENDS[f], text.length());
        String field = text.substring(start, gap).strip();
        if (!field.isEmpty()) {
          fields.add(new Word(field, source.at(line, text.indexOf(field, start))));
        }
      }
      return fields;
    }
  };

  private static final int[] STARTS = {1, 4, 14, 24, 39, 49};
  private static final int[] ENDS = {3, 12, 22, 36, 47, 61};

  /** Punched cards were numbered from this column on. */
  private static final int SEQUENCE_NUMBER = 72;

  abstract List<Word> fields(Source source, int line);
}
