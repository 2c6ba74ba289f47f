package org.goalpost.format.mps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.goalpost.core.InputException;
import org.goalpost.core.problem.Problem;
import org.goalpost.core.problem.Sense;

/** Goes through the sections of an MPS file. */
final class MpsReader {
  private static final Set<String> SECTIONS =
      Set.of("NAME", "OBJSENSE", "OBJNAME", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA");
  private static final Set<String> WITH_ARGUMENT =
      Set.of("NAME", "OBJSENSE", "OBJNAME", "QSECTION", "QCMATRIX", "CSECTION");
  private static final Set<String> REFUSED =
      Set.of("SOS", "SETS", "INDICATORS", "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "CSECTION");

  private final Source source;
  private final MpsLayout layout;
  private final Draft draft;
  private final MpsRows rows;
  private final Map<String, String> firstSets = new HashMap<>();
  private String name;
  private String section = "";
  private Word lastColumn;
  private boolean integer;
  private int line;

  private MpsReader(Source source, MpsLayout layout) {
    this.source = source;
    this.layout = layout;
    this.draft = new Draft(source);
    this.rows = new MpsRows(draft);
    this.name = source.stem();
    this.lastColumn = new Word("", source.end());
  }

  /**
   * A file does not say which layout it has; if neither fits, the one that got further is meant.
   */
  static Problem read(Source source, boolean severalObjectives) {
    MpsReader free = new MpsReader(source, MpsLayout.FREE);
    try {
      return free.read(severalObjectives);
    } catch (InputException freeFault) {
      MpsReader fixed = new MpsReader(source, MpsLayout.FIXED);
      try {
        return fixed.read(severalObjectives);
      } catch (InputException fixedFault) {
        throw fixed.line > free.line ? fixedFault : freeFault;
      }
    }
  }

  private Problem read(boolean severalObjectives) {
    for (; line < source.lines().size() && !section.equals("ENDATA"); line++) {
      List<Word> words = MpsLayout.FREE.fields(source, line);
      if (words.isEmpty() || isComment(words.get(0))) {
        continue;
      }
      if (isHeading(words)) {
        begin(words);
      } else {
        List<Word> fields = layout == MpsLayout.FREE ? words : layout.fields(source, line);
        if (!fields.isEmpty()) {
          readEntry(fields);
        }
      }
    }
    if (!section.equals("ENDATA")) {
      throw new InputException(
          source.end(),
          section.isEmpty() ? "the file is empty" : "the file ends without ENDATA",
          section.isEmpty() ? "" : "It may have been cut short. If it is whole, add that line.");
    }
    MpsBounds.applyDefaults(draft);
    return rows.problem(name, severalObjectives, source.end());
  }

  private boolean isComment(Word first) {
    return first.text().startsWith("*")
        && (first.location().column() == 1 || first.text().equals("*"));
  }

  /** Free files need not indent their entries, and a set is often called RHS. */
  private boolean isHeading(List<Word> words) {
    Word first = words.get(0);
    String keyword = first.upperCase();
    boolean mayHaveMore =
        WITH_ARGUMENT.contains(keyword)
            && (section.isEmpty() || (first.location().column() == 1 && words.size() == 2));
    return (SECTIONS.contains(keyword) || REFUSED.contains(keyword))
        && (words.size() == 1 || mayHaveMore);
  }

  private void begin(List<Word> words) {
    section = words.get(0).upperCase();
    if (REFUSED.contains(section)) {
      throw words
          .get(0)
          .error(
              "Goalpost does not read the section " + section,
              "It takes linear rows over real and integer columns.");
    }
    if (words.size() > 1 && section.equals("NAME")) {
      name = words.get(1).text();
    } else if (words.size() > 1) {
      readEntry(words.subList(1, words.size()));
    }
  }

  private void readEntry(List<Word> all) {
    List<Word> fields = withoutComment(all);
    Word first = fields.get(0);
    if (all.size() == 1 && first.location().column() == 1 && !section.startsWith("OBJ")) {
      throw first.error(
          "there is no section " + first,
          "The sections are NAME, OBJSENSE, ROWS, COLUMNS, RHS, RANGES, BOUNDS and ENDATA.");
    }
    switch (section) {
      case "OBJSENSE" -> rows.setSense(sense(first));
      case "OBJNAME" -> rows.chooseObjective(first);
      case "ROWS" -> rows.declare(fields);
      case "COLUMNS" -> readColumn(fields);
      case "RHS", "RANGES" -> readLimits(fields);
      case "BOUNDS" -> {
        MpsBounds.Entry entry = MpsBounds.entry(fields, draft);
        if (isInFirstSet(entry.set(), first)) {
          entry.apply();
        }
      }
      default ->
          throw first.error(
              "expected the section ROWS, not " + first, "A comment starts with * in column 1.");
    }
  }

  /** A dollar sign in the place of a row's name starts a comment. */
  private List<Word> withoutComment(List<Word> fields) {
    for (int f = 2; f < fields.size(); f++) {
      String text = fields.get(f).text();
      if (text.startsWith("$") && !rows.has(text) && draft.find(text).isEmpty()) {
        return fields.subList(0, f);
      }
    }
    return fields;
  }

  private static Sense sense(Word word) {
    return switch (word.upperCase()) {
      case "MIN", "MINIMIZE", "MINIMISE" -> Sense.MINIMIZE;
      case "MAX", "MAXIMIZE", "MAXIMISE" -> Sense.MAXIMIZE;
      default -> throw word.error("expected MIN or MAX, not " + word, "");
    };
  }

  private void readColumn(List<Word> fields) {
    int count = fields.size();
    if (count > 1 && fields.get(count - 2).upperCase().equals("'MARKER'")) {
      Word marker = fields.get(count - 1);
      integer = marker.upperCase().equals("'INTORG'");
      if (!integer && !marker.upperCase().equals("'INTEND'")) {
        throw marker.error("expected 'INTORG' or 'INTEND' after 'MARKER'", "");
      }
      return;
    }
    // In a fixed file, an empty name repeats the one above.
    boolean repeats = layout == MpsLayout.FIXED && fields.get(0).location().column() > 14;
    int first = repeats && !lastColumn.text().isEmpty() ? 0 : 1;
    requirePairs(fields, first, "a column, then a row and a number, once or twice");
    lastColumn = first == 0 ? lastColumn : fields.get(0);
    Draft.Column column = draft.column(lastColumn);
    column.integer |= integer;
    for (int f = first; f < count; f += 2) {
      rows.addTerm(fields.get(f), column, fields.get(f + 1));
    }
  }

  private void readLimits(List<Word> fields) {
    int first = fields.size() % 2;
    requirePairs(fields, first, "a set's name, then a row and a number, once or twice");
    if (isInFirstSet(first == 0 ? "" : fields.get(0).text(), fields.get(0))) {
      for (int f = first; f < fields.size(); f += 2) {
        rows.setLimit(section.equals("RANGES"), fields.get(f), fields.get(f + 1));
      }
    }
  }

  private static void requirePairs(List<Word> fields, int first, String form) {
    if (fields.size() - first != 2 && fields.size() - first != 4) {
      throw fields
          .get(0)
          .error("this line has " + fields.size() + " fields", "Write " + form + ".");
    }
  }

  /** A file may hold several cases, each under a name; the first is the problem. */
  private boolean isInFirstSet(String set, Word where) {
    if (set.isEmpty() || firstSets.computeIfAbsent(section, s -> set).equals(set)) {
      return true;
    }
    draft.warn(
        where.location(),
        "this entry of the set '" + set + "' is left out",
        "Only the first set in " + section + ", '" + firstSets.get(section) + "', is read.");
    return false;
  }
}
