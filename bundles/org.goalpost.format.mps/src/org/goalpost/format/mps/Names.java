package org.goalpost.format.mps;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Turns the user's names into distinct ones that every reader of both formats takes for a name, and
 * never for a number, a heading or a comment.
 */
final class Names {
  /** Readers stop at 255, and a number may be added. */
  private static final int LONGEST = 200;

  private static final Pattern MISLEADING =
      Pattern.compile(
          "(?i)([^a-z_]|e[\\d.]|inf|nan).*|e?|min(imi[sz]e|imum)?|max(imi[sz]e|imum)?|subject|such"
              + "|st\\.?|s\\.t\\.?|bounds?|gen(erals?)?|int(egers?)?|bin(ary|aries)?|semis?|sos|end"
              + "|free|multi|lazy|user|name|marker|rhs|rng|bnd");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();
  private final List<String> legend = new ArrayList<>();

  /** The name that stands for this one in the file. */
  String add(String name) {
    String plain = name.replace('[', '(').replace(']', ')').replace(", ", ",");
    String stem = ascii(plain);
    stem = MISLEADING.matcher(stem).matches() ? "_" + stem : stem;
    String safe = stem;
    while (!taken.add(safe)) {
      safe = stem + "~" + repeats.merge(stem, 2, (last, first) -> last + 1);
    }
    if (!safe.equals(plain)) {
      legend.add(safe + " is " + oneLine(name));
    }
    return safe;
  }

  /** For a comment: each name that has changed by more than the shape of its brackets. */
  List<String> legend() {
    return legend;
  }

  /** Text that cannot leave a comment. */
  static String oneLine(String text) {
    return cut(text).replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\\\]", "?");
  }

  private static String ascii(String name) {
    StringBuilder ascii = new StringBuilder();
    String bare = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll("");
    for (int c : bare.codePoints().toArray()) {
      if (Character.isLetterOrDigit(c)) {
        ascii.append(c < 128 ? Character.toString(c) : "u" + Integer.toHexString(c));
      } else {
        ascii.append("(),.#@".indexOf(c) >= 0 ? (char) c : '_');
      }
    }
    return cut(ascii.toString());
  }

  private static String cut(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST));
  }
}
