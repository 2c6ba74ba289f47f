package org.goalpost.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.text.Lines;

/**
 * The text of a file, however it was saved. Line ends are left as they are.
 *
 * @param text without any byte-order mark
 * @param doubt present if the file does not say which code page it is in, so that it was guessed
 */
public record DecodedText(String text, Charset charset, Optional<Diagnostic> doubt) {
  private static final String MARK = "\uFEFF";
  private static final long LARGEST = 1L << 30;

  /** UTF-32 comes first, because its mark begins with that of UTF-16. */
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  /**
   * Reads a file.
   *
   * @throws InputException if it cannot be read, or is not text
   */
  public static DecodedText read(Path file) {
    return of(bytesOf(file), file.toString());
  }

  /**
   * All the bytes of a file that is small enough to hold.
   *
   * @throws InputException if it cannot be read
   */
  public static byte[] bytesOf(Path file) {
    try {
      if (Files.size(file) > LARGEST) {
        throw new InputException(
            SourceLocation.of(file.toString()), "the file is larger than 1 GB", "Split it.");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  /** Decodes by the byte-order mark, else as UTF-16 or UTF-8 if it is that, else by a guess. */
  public static DecodedText of(byte[] bytes, String file) {
    Optional<Charset> known = marked(bytes).or(() -> unmarkedUtf16(bytes));
    if (known.isPresent()) {
      return strictly(bytes, known.get(), file);
    }
    String text = new String(bytes, UTF_8);
    requireText(text, file);
    if (text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(UTF_8), bytes)) {
      return new DecodedText(text, UTF_8, Optional.empty());
    }
    if (CodePages.isMostlyUtf8(text)) {
      return strictly(bytes, UTF_8, file);
    }
    return guessed(bytes, file);
  }

  /** Decodes in the encoding that the user named, unless a byte-order mark says otherwise. */
  public static DecodedText of(byte[] bytes, String file, Charset named) {
    return strictly(bytes, marked(bytes).orElse(named), file);
  }

  private static Optional<Charset> marked(byte[] bytes) {
    for (Charset charset : MARKED) {
      byte[] mark = MARK.getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return Optional.of(charset);
      }
    }
    return Optional.empty();
  }

  /** Digits, commas and line ends have a zero byte in UTF-16, always on the same side. */
  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    int length = Math.min(bytes.length, 4096);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    return bytes.length % 2 == 0 && most > length / 8 && most > 10 * Math.min(zeros[0], zeros[1])
        ? Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE)
        : Optional.empty();
  }

  private static DecodedText strictly(byte[] bytes, Charset charset, String file) {
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer chars =
        CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
    boolean broken = decoder.decode(ByteBuffer.wrap(bytes), chars, true).isError();
    String text = chars.flip().toString();
    while (text.startsWith(MARK)) {
      text = text.substring(1);
    }
    if (broken) {
      throw new InputException(
          place(text, text.length(), file),
          "the file is read as " + charset + ", but here it holds bytes that are not",
          "Retype the character, and save the file as UTF-8.");
    }
    requireText(text, file);
    return new DecodedText(text, charset, Optional.empty());
  }

  private static DecodedText guessed(byte[] bytes, String file) {
    Charset charset = CodePages.guess(bytes);
    String text = new String(bytes, charset);
    int first = 0;
    while (first < text.length() - 1 && text.charAt(first) < 128) {
      first++;
    }
    int start = first;
    while (start > 0 && first - start < 20 && Character.isLetter(text.charAt(start - 1))) {
      start--;
    }
    int end = first + 1;
    while (end < text.length() && end - first < 20 && Character.isLetter(text.charAt(end))) {
      end++;
    }
    String cause =
        "the file is not UTF-8 and does not name its code page; it is read as %s, which gives '%s'"
            .formatted(charset, text.substring(start, end));
    String advice = "If that is wrong, save the file as UTF-8.";
    return new DecodedText(
        text, charset, Optional.of(Diagnostic.warning(place(text, first, file), cause, advice)));
  }

  private static void requireText(String text, String file) {
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      throw new InputException(
          place(text, zero, file), "this is not a text file", "Save it as text, in UTF-8.");
    }
  }

  private static SourceLocation place(String text, int offset, String file) {
    return new Lines(text).location(file, offset);
  }
}
