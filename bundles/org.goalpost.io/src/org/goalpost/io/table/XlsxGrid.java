package org.goalpost.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.text.Suggestions;

/**
 * Finds a sheet in an Office Open XML workbook. It is read here, not by a library, because none
 * that is small enough bounds what a file may unpack to.
 */
final class XlsxGrid {
  private record Sheet(String part, boolean visible) {}

  private final Archive archive;
  private final String file;
  private final Map<String, Sheet> sheets = new LinkedHashMap<>();
  private final List<String> strings = new ArrayList<>();
  private final BitSet dateStyles = new BitSet();
  private boolean from1904;

  private XlsxGrid(Archive archive, String file) {
    this.archive = archive;
    this.file = file;
  }

  static Grid read(Path file, String sheet, Consumer<Diagnostic> warnings) {
    SourceLocation place = SourceLocation.of(file.toString());
    try (Archive archive = new Archive(file)) {
      XlsxGrid workbook = new XlsxGrid(archive, file.toString());
      workbook.readContents();
      return sheet.isEmpty() ? workbook.firstWithData(warnings) : workbook.named(sheet);
    } catch (Archive.TooLarge e) {
      throw new InputException(
          place, "the workbook " + e.getMessage(), "Save the table alone, as CSV.");
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | MissingResourceException e) {
      // The last is how the JDK's parser fails on some broken document types.
      throw new InputException(
          place,
          "the workbook is damaged or cut short",
          "Open it in a spreadsheet and save it again, as XLSX or CSV.");
    }
  }

  private void readContents() throws IOException, XMLStreamException {
    String main = relations("").getOrDefault("officeDocument", "xl/workbook.xml");
    Map<String, String> parts = relations(main);
    if (main.endsWith(".xml")) {
      archive.read(main, xml -> visitWorkbook(xml, parts));
    }
    if (sheets.isEmpty()) {
      throw new InputException(
          SourceLocation.of(file), "this is not an XLSX workbook", "Save it as XLSX or CSV.");
    }
    archive.read(
        parts.getOrDefault("sharedStrings", "xl/sharedStrings.xml"),
        xml -> {
          if (xml.getLocalName().equals("si")) {
            strings.add(SheetRows.richText(xml));
          }
        });
    if (parts.containsKey("styles") && !readStyles(parts.get("styles"))) {
      throw new IOException("without its styles, dates would pass for numbers");
    }
  }

  private void visitWorkbook(XMLStreamReader xml, Map<String, String> parts) {
    if (xml.getLocalName().equals("workbookPr")) {
      from1904 |= SheetRows.attribute(xml, "date1904").matches("1|true");
    } else if (xml.getLocalName().equals("sheet")) {
      sheets.put(
          Row.clean(SheetRows.attribute(xml, "name")),
          new Sheet(
              parts.getOrDefault(SheetRows.attribute(xml, "id"), ""),
              SheetRows.attribute(xml, "state").matches("|visible")));
    }
  }

  /** The parts that one part refers to, by id and by kind. */
  private Map<String, String> relations(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, String> parts = new HashMap<>();
    archive.read(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        xml -> {
          String target = SheetRows.attribute(xml, "Target");
          String path = target.startsWith("/") ? target.substring(1) : folder + target;
          String type = SheetRows.attribute(xml, "Type");
          parts.put(SheetRows.attribute(xml, "Id"), path);
          parts.put(type.substring(type.lastIndexOf('/') + 1), path);
        });
    return parts;
  }

  /** A date is a number whose style shows it as one. */
  private boolean readStyles(String part) throws IOException, XMLStreamException {
    Map<String, String> codes = new HashMap<>();
    return archive.read(
        part,
        xml -> {
          if (xml.getLocalName().equals("numFmt")) {
            codes.putIfAbsent(
                SheetRows.attribute(xml, "numFmtId"), SheetRows.attribute(xml, "formatCode"));
          } else if (xml.getLocalName().equals("cellXfs")) {
            for (int style = 0; SheetRows.nextChild(xml); style++) {
              String id = SheetRows.attribute(xml, "numFmtId");
              dateStyles.set(style, isDate(id, codes.getOrDefault(id, "")));
              SheetRows.skip(xml);
            }
          }
        });
  }

  private static boolean isDate(String id, String code) {
    if (code.isEmpty()) {
      return id.matches("1[4-7]|22|2[7-9]|3[016]|5[0-478]");
    }
    String bare = code.replaceAll("\"[^\"]*+\"|\\[[^\\[\\]]*+]|[\\\\_*].", "");
    return bare.matches("(?is).*(?:[dy]|mmm).*") && !bare.equalsIgnoreCase("standard");
  }

  private Grid named(String wanted) throws IOException, XMLStreamException {
    for (String name : sheets.keySet()) {
      if (name.equalsIgnoreCase(Row.clean(wanted))) {
        return grid(name);
      }
    }
    throw new InputException(
        SourceLocation.of(file),
        "there is no sheet '" + wanted + "'",
        Suggestions.advice(wanted, sheets.keySet()));
  }

  /** A cover sheet, with a title or a few lines of notes, gives way to one with columns. */
  private Grid firstWithData(Consumer<Diagnostic> warnings) throws IOException, XMLStreamException {
    List<Grid> filled = new ArrayList<>();
    for (var sheet : sheets.entrySet()) {
      if (sheet.getValue().visible() && filled.stream().filter(XlsxGrid::hasColumns).count() < 2) {
        filled.add(grid(sheet.getKey()));
        filled.removeIf(grid -> grid.rows().isEmpty());
      }
    }
    if (filled.isEmpty()) {
      return grid(sheets.keySet().iterator().next());
    }
    Grid chosen = filled.stream().filter(XlsxGrid::hasColumns).findFirst().orElse(filled.get(0));
    if (filled.size() > 1) {
      warnings.accept(
          Diagnostic.warning(
              SourceLocation.of(file),
              "several sheets hold data, and '" + chosen.sheet() + "' is read",
              "To choose, put sheet \"" + chosen.sheet() + "\" or another after the file's name."));
    }
    return chosen;
  }

  private static boolean hasColumns(Grid grid) {
    return grid.rows().stream().anyMatch(row -> row.filled() > 1);
  }

  private Grid grid(String name) throws IOException, XMLStreamException {
    SheetRows rows = new SheetRows(strings, dateStyles, from1904);
    if (!archive.read(Objects.requireNonNull(sheets.get(name)).part(), rows)) {
      throw new IOException("no part for sheet " + name);
    }
    return new Grid(file, name, false, rows.rows());
  }
}
