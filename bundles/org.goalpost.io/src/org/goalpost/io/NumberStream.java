package org.goalpost.io;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.goalpost.core.InputException;
import org.goalpost.core.text.Lines;
import org.goalpost.core.text.Numbers;

/**
 * The numbers of a file, however they are spread over its lines, as OR-Library has them. Each
 * method is told what the next one means, for its message if that is faulty.
 */
public final class NumberStream {
  private static final Pattern WORD = Pattern.compile("[^\\s\\h\\x1A]+");
  private static final int LONGEST = 40;

  private final String file;
  private final String text;
  private final Matcher words;
  private int offset;

  private NumberStream(String file, String text) {
    this.file = file;
    this.text = text;
    words = WORD.matcher(text);
  }

  /** Reads a file in any encoding. */
  public static NumberStream of(Path file) {
    return new NumberStream(file.toString(), DecodedText.read(file).text());
  }

  /** The next number, which may be negative. */
  public double signed(String what) {
    return next(what, true);
  }

  /** The next number, from 0 up. */
  public double number(String what) {
    return next(what, false);
  }

  /** The next number, whole and from 1 up. */
  public int count(String what) {
    double count = number(what);
    if (count < 1 || count != (int) count) {
      throw fault(what + " is " + Numbers.exact(count), "Give a whole number from 1 up.");
    }
    return (int) count;
  }

  /** Refuses anything after what should be last. */
  public void requireEnd(String last, String advice) {
    if (words.find()) {
      offset = words.start();
      throw fault("there is more after " + last, advice);
    }
  }

  /** A fault at the word that was read last. */
  public InputException fault(String cause, String advice) {
    return new InputException(new Lines(text).location(file, offset), cause, advice);
  }

  private double next(String what, boolean signed) {
    if (!words.find()) {
      throw fault("the file ends before " + what, "Check that it is complete, and of this format.");
    }
    offset = words.start();
    String word = words.group();
    OptionalDouble value = Numbers.parse(word);
    if (word.length() > LONGEST || value.isEmpty() || (!signed && word.startsWith("-"))) {
      // Some instances name a figure that is left to the reader, such as their capacity.
      throw fault(
          what + " is '" + word.substring(0, Math.min(LONGEST, word.length())) + "'",
          word.length() > 3 && what.contains(" " + word + " ")
              ? "This instance leaves the " + word + " open. Put a number in place of that word."
              : "Give a number" + (signed ? "" : " from 0 up") + ", with a decimal point.");
    }
    return value.getAsDouble();
  }
}
