package org.goalpost.io.table;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The XML parts of a workbook. A small file cannot make it unpack without end, expand entities or
 * open anything else, and a part that was damaged on the way is noticed by its checksum.
 */
final class Archive implements Closeable {
  /** Real workbooks pack by a factor of 10 to 30. */
  private static final long MOST_PACKING = 200;

  private static final long ALWAYS_ALLOWED = 16L << 20;
  private static final long NEVER_MORE = 1L << 30;

  /** Hears of each element as it starts, and may read on to its end. */
  @FunctionalInterface
  interface Visitor {
    void visit(XMLStreamReader xml) throws XMLStreamException, IOException;
  }

  /** The workbook is beyond a limit that protects memory. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLarge(String what) {
      super(what);
    }
  }

  private final ZipFile zip;
  private final long allowed;
  private long unpacked;

  Archive(Path file) throws IOException {
    zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    allowed = Math.min(NEVER_MORE, ALWAYS_ALLOWED + MOST_PACKING * file.toFile().length());
  }

  /** Reads a part; false if there is none of that name. */
  boolean read(String name, Visitor visitor) throws IOException, XMLStreamException {
    Optional<? extends ZipEntry> entry =
        zip.stream().filter(e -> e.getName().replace('\\', '/').equalsIgnoreCase(name)).findFirst();
    if (entry.isEmpty()) {
      return false;
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", "100");
    try (Counted in = new Counted(zip.getInputStream(entry.get()))) {
      XMLStreamReader xml = factory.createXMLStreamReader(decoded(in));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.visit(xml);
        }
      }
      if (in.getChecksum().getValue() != entry.get().getCrc()) {
        throw new IOException("checksum of " + name);
      }
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** Decoded here, because the parser reports bad bytes by printing to standard error. */
  private static Reader decoded(InputStream raw) throws IOException {
    BufferedInputStream in = new BufferedInputStream(raw, 1 << 16);
    in.mark(3);
    int first = in.read();
    in.reset();
    if (first == 0xEF) {
      in.skipNBytes(3);
    }
    Charset charset = first >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    return new InputStreamReader(in, charset.newDecoder());
  }

  private final class Counted extends CheckedInputStream {
    Counted(InputStream in) {
      super(in, new CRC32());
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      unpacked += Math.max(0, count);
      if (unpacked > allowed) {
        throw new TooLarge("unpacks to more than " + (allowed >> 20) + " MB");
      }
      return count;
    }
  }
}
