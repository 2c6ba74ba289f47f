package org.goalpost.io;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;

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
