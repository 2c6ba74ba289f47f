package org.goalpost.io.table;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Collects the rows of one sheet, with the values that the spreadsheet last worked out. */
final class SheetRows implements Archive.Visitor {
  private static final int MOST_COLUMNS = 16_384;
  private static final long MOST_CELLS = 20_000_000;
  private static final double LAST_DAY = 2_958_465;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final List<String> strings;
  private final BitSet dateStyles;
  private final boolean from1904;
  private final List<Row> rows = new ArrayList<>();
  private int line;
  private long cellCount;

  SheetRows(List<String> strings, BitSet dateStyles, boolean from1904) {
    this.strings = strings;
    this.dateStyles = dateStyles;
    this.from1904 = from1904;
  }

  List<Row> rows() {
    return rows;
  }

  @Override
  public void visit(XMLStreamReader xml) throws XMLStreamException {
    if (!xml.getLocalName().equals("row")) {
      return;
    }
    String number = attribute(xml, "r");
    line = number.isEmpty() ? line + 1 : Integer.parseInt(number);
    List<Object> cells = new ArrayList<>();
    int column = -1;
    while (nextChild(xml)) {
      column = column(attribute(xml, "r"), column + 1);
      Object value = cell(xml);
      if (!value.equals("")) {
        while (cells.size() <= column) {
          cells.add("");
        }
        cells.set(column, value);
      }
    }
    cellCount += cells.size();
    if (cellCount > MOST_CELLS) {
      throw new Archive.TooLarge("has a sheet of more than 20 million cells");
    }
    if (!cells.isEmpty()) {
      boolean afterGap = !rows.isEmpty() && rows.get(rows.size() - 1).line() < line - 1;
      rows.add(new Row(line, afterGap, List.copyOf(cells)));
    }
  }

  private Object cell(XMLStreamReader xml) throws XMLStreamException {
    String type = attribute(xml, "t");
    String style = attribute(xml, "s");
    String value = "";
    String formula = "";
    while (nextChild(xml)) {
      switch (xml.getLocalName()) {
        case "v" -> value = xml.getElementText().strip();
        case "is" -> value = richText(xml);
        case "f" -> formula = "=" + xml.getElementText();
        default -> skip(xml);
      }
    }
    if (value.isEmpty()) {
      // A formula that was never worked out must not pass for an empty cell.
      return type.equals("str") ? "" : formula;
    }
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(value));
      case "b" -> value.equals("0") ? "FALSE" : "TRUE";
      case "inlineStr" -> value;
      case "str", "e", "d" -> unescaped(value);
      default -> number(Double.parseDouble(value), style.isEmpty() ? 0 : Integer.parseInt(style));
    };
  }

  private Object number(double value, int style) {
    if (!Double.isFinite(value)) {
      return "#NUM!";
    }
    if (!dateStyles.get(style) || value < 0 || value > LAST_DAY) {
      return value + 0.0;
    }
    // The 1900 system counts a 29 February 1900 that never was.
    LocalDateTime zero =
        from1904
            ? LocalDateTime.of(1904, 1, 1, 0, 0)
            : LocalDateTime.of(1899, 12, value < 61 ? 31 : 30, 0, 0);
    LocalDateTime time = zero.plusSeconds(Math.round(value * 86_400));
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toLocalDate() + " " + time.toLocalTime();
  }

  /** The column of a reference such as {@code AB12}, from 0. */
  private static int column(String reference, int fallback) {
    int number = 0;
    for (int i = 0; i < Math.min(reference.length(), 4) && reference.charAt(i) >= 'A'; i++) {
      number = 26 * number + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    int column = number == 0 ? fallback : number - 1;
    if (column < 0 || column >= MOST_COLUMNS) {
      throw new IllegalArgumentException(reference);
    }
    return column;
  }

  /** The text of a string in several runs, without its guide to pronunciation. */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    appendRuns(xml, text);
    return unescaped(text.toString());
  }

  private static void appendRuns(XMLStreamReader xml, StringBuilder text)
      throws XMLStreamException {
    while (nextChild(xml)) {
      switch (xml.getLocalName()) {
        case "t" -> text.append(xml.getElementText());
        case "r" -> appendRuns(xml, text);
        default -> skip(xml);
      }
    }
  }

  private static String unescaped(String text) {
    return Row.clean(
        ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        String.valueOf((char) Integer.parseInt(code.group(1), 16)))));
  }

  /** An attribute in any namespace; empty if it is missing. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** Moves to the next child's start, or else to the parent's end. */
  static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
    int event = xml.next();
    while (event != START_ELEMENT && event != END_ELEMENT) {
      event = xml.next();
    }
    return event == START_ELEMENT;
  }

  /** Moves to the end of the present element. */
  static void skip(XMLStreamReader xml) throws XMLStreamException {
    while (nextChild(xml)) {
      skip(xml);
    }
  }
}
