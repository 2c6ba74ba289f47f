package org.goalpost.io;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Guesses the code page of text that is not Unicode. */
final class CodePages {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** What Windows writes where the detector names the ISO relative. */
  private static final Map<String, String> WINDOWS =
      Map.of(
          "ISO-8859-1", "windows-1252",
          "ISO-8859-2", "windows-1250",
          "ISO-8859-7", "windows-1253",
          "ISO-8859-9", "windows-1254",
          "Shift_JIS", "windows-31j");

  /** With fewer bytes beyond ASCII, the detector's choice among these is chance. */
  private static final int FEW = 200;

  private static final Pattern OFTEN_MISTAKEN =
      Pattern.compile("Big5|GB18030|EUC-.*|KOI8-R|ISO-8859-5|windows-(31j|1252)");

  /** The bytes of everyday words in a code page. */
  private record Script(String codePage, Pattern word) {
    Script(String codePage, String word) {
      this(codePage, Pattern.compile(word));
    }

    boolean explains(String bytes) {
      return Charset.isSupported(codePage)
          && word.matcher(bytes).replaceAll("").chars().allMatch(c -> c < 128);
    }
  }

  /** Narrowest first: kana and common kanji, hangul, Cyrillic in lower or title case, hanzi. */
  private static final List<Script> SCRIPTS =
      List.of(
          new Script("windows-31j", "[\\x81-\\x98][\\x40-\\xFC]"),
          new Script("EUC-KR", "[\\xB0-\\xC8][\\xA1-\\xFE]"),
          new Script(
              "windows-1251",
              "(?<![\\x80-\\xFF])[\\xA8\\xC0-\\xDF]?[\\xB8\\xE0-\\xFF]+(?![\\x80-\\xFF])"),
          new Script("GB18030", "[\\xA1-\\xA3\\xB0-\\xD7][\\xA1-\\xFE]"));

  private CodePages() {}

  /** Whether text that was decoded leniently is UTF-8 with a few stray bytes. */
  static boolean isMostlyUtf8(String text) {
    long broken = text.chars().filter(c -> c == '\uFFFD').count();
    return text.chars().filter(c -> c >= 128).count() >= 2 * broken;
  }

  /**
   * Tables hold too few words for the detector's statistics to tell the Latin code pages apart, so
   * it is asked only about other scripts, whose words are runs of bytes beyond ASCII.
   */
  static Charset guess(byte[] bytes) {
    int high = 0;
    int inRuns = 0;
    for (int i = 0; i < bytes.length; i++) {
      high += bytes[i] < 0 ? 1 : 0;
      inRuns += i >= 2 && bytes[i] < 0 && bytes[i - 1] < 0 && bytes[i - 2] < 0 ? 1 : 0;
    }
    if (4 * inRuns < high) {
      return WESTERN;
    }
    Charset detected = detect(bytes);
    if (high >= FEW || !OFTEN_MISTAKEN.matcher(detected.name()).matches()) {
      return detected;
    }
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    return SCRIPTS.stream()
        .filter(script -> script.explains(raw))
        .map(script -> Charset.forName(script.codePage()))
        .findFirst()
        .orElse(detected);
  }

  private static Charset detect(byte[] bytes) {
    return Arrays.stream(new CharsetDetector().setText(bytes).detectAll())
        .map(CharsetMatch::getName)
        .map(name -> WINDOWS.getOrDefault(name, name))
        .filter(name -> !name.matches("UTF.*|IBM.*|windows-125[024]") && Charset.isSupported(name))
        .map(Charset::forName)
        .filter(charset -> new String(bytes, charset).indexOf('\uFFFD') < 0)
        .findFirst()
        .orElse(WESTERN);
  }
}
