package org.goalpost.domain.treatment.dicom;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads DICOM in implicit or explicit little endian (PS3.5, section 7, and PS3.10). */
final class DicomReader {
  private static final int PREAMBLE = 128;
  private static final int UNDEFINED = -1;
  private static final int ITEM = 0xFFFE_E000;
  private static final int ITEM_END = 0xFFFE_E00D;
  private static final int SEQUENCE_END = 0xFFFE_E0DD;
  private static final int DEEPEST = 32;
  private static final String IMPLICIT = "1.2.840.10008.1.2";
  private static final Set<String> LONG_FORMS =
      Set.of("OB", "OD", "OF", "OL", "OV", "OW", "SQ", "SV", "UC", "UN", "UR", "UT", "UV");

  private final ByteBuffer in;

  private DicomReader(byte[] bytes) {
    in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** All of a file. */
  static DataSet read(byte[] bytes) {
    return new DicomReader(bytes).file(Integer.MAX_VALUE);
  }

  /** What tells one file from another, which its first bytes hold. */
  static DataSet identify(byte[] bytes) {
    return new DicomReader(bytes).file(Tag.MODALITY.code);
  }

  private DataSet file(int lastTag) {
    if (in.limit() >= PREAMBLE + 4 && letters(PREAMBLE, 4).equals("DICM")) {
      in.position(PREAMBLE + 4);
    } else if (in.limit() < 8 || (in.getShort(0) != 2 && in.getShort(0) != 8)) {
      throw new Refusal("this is not a DICOM file", "Give the RTPLAN file of a planning system.");
    }
    DataSet file = new DataSet();
    while (in.remaining() >= 8 && in.getShort(in.position()) == 2) {
      element(file, tag(in.limit()), in.limit(), true, 0);
    }
    boolean explicit = isExplicit(file.text(Tag.TRANSFER_SYNTAX));
    while (in.hasRemaining()) {
      int tag = tag(in.limit());
      if (tag > lastTag) {
        break;
      }
      element(file, tag, in.limit(), explicit, 0);
    }
    return file;
  }

  private boolean isExplicit(String syntax) {
    return switch (syntax) {
      case "" -> in.remaining() >= 8 && letters(in.position() + 4, 2).matches("[A-Z]{2}");
      case IMPLICIT -> false;
      case IMPLICIT + ".1" -> true;
      case IMPLICIT + ".1.99" -> throw unsupported("deflated explicit VR little endian");
      case IMPLICIT + ".2" -> throw unsupported("explicit VR big endian");
      default ->
          throw unsupported(
              syntax.matches("1\\.2\\.840\\.10008\\.1\\.2\\.[45][.\\d]{0,6}")
                  ? "for compressed images (" + syntax + ")"
                  : "that it names");
    };
  }

  private static Refusal unsupported(String syntax) {
    return new Refusal(
        "the transfer syntax " + syntax + " is not supported",
        "Export it as implicit or explicit VR little endian.");
  }

  private void element(DataSet set, int code, int end, boolean explicit, int depth) {
    need(4, end);
    String form = explicit ? letters(in.position(), 2) : "";
    int length = in.getInt();
    if (LONG_FORMS.contains(form)) {
      need(4, end);
      length = in.getInt();
    } else if (explicit) {
      length >>>= 16;
    }
    Optional<Tag> tag = Tag.of(code);
    if (length == UNDEFINED || tag.filter(Tag::isSequence).isPresent()) {
      // What is of unknown form is always implicit inside.
      List<DataSet> items = items(length, end, explicit && !form.equals("UN"), depth + 1);
      tag.ifPresent(known -> set.put(known, items));
      return;
    }
    int after = need(length, end);
    if (tag.isPresent()) {
      byte[] value = new byte[length];
      in.get(value);
      set.put(tag.get(), value);
    }
    in.position(after);
  }

  private List<DataSet> items(int length, int outer, boolean explicit, int depth) {
    if (depth > DEEPEST) {
      throw Refusal.damaged("its sequences are nested too deeply");
    }
    int end = length == UNDEFINED ? outer : need(length, outer);
    List<DataSet> items = new ArrayList<>();
    while (length == UNDEFINED || in.position() < end) {
      int tag = tag(end);
      need(4, end);
      int size = in.getInt();
      if (tag == SEQUENCE_END && length == UNDEFINED) {
        break;
      } else if (tag != ITEM) {
        throw broken();
      }
      items.add(item(size, end, explicit, depth));
    }
    return items;
  }

  private DataSet item(int length, int outer, boolean explicit, int depth) {
    int end = length == UNDEFINED ? outer : need(length, outer);
    DataSet item = new DataSet();
    while (length == UNDEFINED || in.position() < end) {
      int tag = tag(end);
      if (tag == ITEM_END && length == UNDEFINED) {
        in.position(need(4, end));
        break;
      }
      element(item, tag, end, explicit, depth);
    }
    return item;
  }

  private int tag(int end) {
    need(4, end);
    return Integer.rotateLeft(in.getInt(), 16);
  }

  /** Where so many bytes end, which must be within their container. */
  private int need(int bytes, int end) {
    if (bytes < 0 || bytes > end - in.position()) {
      throw broken();
    }
    return in.position() + bytes;
  }

  private Refusal broken() {
    return Refusal.damaged("the file is cut short or damaged at byte " + in.position());
  }

  private String letters(int at, int count) {
    return new String(in.array(), at, count, StandardCharsets.ISO_8859_1);
  }
}
