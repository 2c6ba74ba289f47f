package org.goalpost.domain.treatment.dicom;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Writes a tiny plan of a made-up patient.
 *
 * @param delimited whether sequences and items end in a mark instead of stating their length
 */
record Export(boolean explicit, boolean delimited) {
  byte[] plan() {
    byte[] channel =
        join(
            text(0x300A0286, "20"),
            text(0x300A0291, "Janet's tandem"),
            text(0x300A02C8, "100"),
            sequence(0x300A02D0, stop(0, 0), stop(0, 75), stop(5, 75), stop(5, 100)));
    return file(
        "RTPLAN",
        "1.1",
        sequence(0x300A0010, text(0x300A0026, "28")),
        sequence(0x300A0070, text(0x300A0078, "4")),
        text(0x300A0202, "HDR"),
        sequence(0x300A0210, text(0x300A022A, "40700")),
        sequence(0x300A0230, sequence(0x300A0280, channel)),
        sequence(0x300C0060, text(0x00081155, "9.8.7")));
  }

  byte[] structures() {
    return file(
        "RTSTRUCT",
        "9.8.7",
        sequence(0x30060020, join(text(0x30060022, "1"), text(0x30060026, "CTV_ROE"))),
        sequence(
            0x30060039, join(sequence(0x30060040, square(0), square(2)), text(0x30060084, "1"))),
        sequence(0x30060080, join(text(0x30060084, "1"), text(0x300600A4, "CTV"))));
  }

  private byte[] stop(int z, int weight) {
    return join(
        text(0x300A02D2, "" + (10 - z)),
        text(0x300A02D4, "0\\0\\" + z),
        text(0x300A02D6, "" + weight));
  }

  private byte[] square(int z) {
    String corners = "-10 -10 z 10 -10 z 10 10 z -10 10 z".replace(' ', '\\').replace("z", "" + z);
    return join(text(0x30060042, "CLOSED_PLANAR"), text(0x30060050, corners));
  }

  private byte[] file(String modality, String uid, byte[]... body) {
    return join(
        new byte[128],
        "DICM".getBytes(StandardCharsets.US_ASCII),
        new Export(true, false).text(0x00020010, "1.2.840.10008.1.2" + (explicit ? ".1" : "")),
        text(0x00080018, uid),
        text(0x00080060, modality),
        sequence(0x00091001, text(0x00091002, "a private note on Janet Roe")),
        text(0x00100010, "Roe^Janet"),
        text(0x00100020, "A4471"),
        join(body));
  }

  private byte[] text(int tag, String text) {
    byte[] value = (text + " ".repeat(text.length() % 2)).getBytes(StandardCharsets.US_ASCII);
    return join(head(tag, explicit ? value.length << 16 | 'O' << 8 | 'L' : value.length), value);
  }

  private byte[] sequence(int tag, byte[]... items) {
    byte[] all =
        join(
            Arrays.stream(items)
                .map(item -> join(head(0xFFFEE000, length(item)), item, mark(0xFFFEE00D)))
                .toArray(byte[][]::new));
    byte[] start =
        explicit ? join(head(tag, 'Q' << 8 | 'S'), word(length(all))) : head(tag, length(all));
    return join(start, all, mark(0xFFFEE0DD));
  }

  private int length(byte[] content) {
    return delimited ? -1 : content.length;
  }

  private byte[] mark(int tag) {
    return delimited ? head(tag, 0) : new byte[0];
  }

  private static byte[] head(int tag, int rest) {
    return join(word(Integer.rotateLeft(tag, 16)), word(rest));
  }

  private static byte[] word(int value) {
    return ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(value).array();
  }

  private static byte[] join(byte[]... parts) {
    var out = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }
}
