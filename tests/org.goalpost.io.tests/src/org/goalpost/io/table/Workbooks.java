package org.goalpost.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small workbooks, part by part, laid out as Excel does. */
final class Workbooks {
  static final String SHEET = "xl/worksheets/sheet2.xml";

  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private Workbooks() {}

  /** A cover sheet, and a sheet of prices below a title. */
  static Map<String, String> prices() {
    Map<String, String> parts = new TreeMap<>();
    parts.put(
        "xl/workbook.xml",
        """
        <workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="%s">
        <workbookPr date1904="0"/><sheets><sheet name="About" sheetId="1" r:id="rId1"/>
        <sheet name="Prices" sheetId="2" r:id="rId2"/></sheets></workbook>"""
            .formatted(RELATIONS));
    parts.put(
        "xl/_rels/workbook.xml.rels",
        """
        <Relationships><Relationship Id="rId1" Type="%1$s/worksheet" Target="worksheets/sheet1.xml"/>
        <Relationship Id="rId2" Type="%1$s/worksheet" Target="/xl/worksheets/sheet2.xml"/>
        <Relationship Id="rId3" Type="%1$s/styles" Target="styles.xml"/>
        </Relationships>"""
            .formatted(RELATIONS));
    parts.put(
        "xl/sharedStrings.xml",
        """
        <sst><si><t>Price list</t></si><si><t>product</t></si><si><t>price</t></si><si><t>since</t></si>
        <si><r><rPr><b/></rPr><t>Ca</t></r><r><t>fé</t></r><rPh><t>kafe</t></rPh></si></sst>""");
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy"/>
        <numFmt numFmtId="165" formatCode="[Red]0.0&quot; a day&quot;"/></numFmts>
        <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
        <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"><alignment/></xf><xf numFmtId="165"/></cellXfs>
        </styleSheet>""");
    parts.put("xl/worksheets/sheet1.xml", sheet("<row><c t=\"s\"><v>0</v></c></row>"));
    parts.put(
        SHEET,
        sheet(
            """
            <row r="1"><c r="B1" t="s"><v>0</v></c></row>
            <row r="3"><c r="B3" t="s"><v>1</v></c><c r="C3" t="s"><v>2</v></c><c r="D3" t="s"><v>3</v></c></row>
            <row r="4"><c r="B4" t="s"><v>4</v></c><c r="C4" s="3"><v>1.234</v></c><c r="D4" s="1"><v>45323</v></c></row>
            <row r="5"><c r="A5" s="1"/></row>
            <row><c r="B6" t="inlineStr"><is><t>table</t></is></c><c><f>2*3</f><v>6</v></c><c s="2"><v>45366</v></c></row>
            """));
    return parts;
  }

  static String sheet(String rows) {
    return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (var part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(1_700_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
