package org.goalpost.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.goalpost.cli.text.Text;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.InputException;
import org.goalpost.core.result.Result;
import org.goalpost.io.result.ResultJson;

/** Where a command reads and writes: results to one stream, everything else to the other. */
public final class Terminal {
  /** The width when results go to a file or a pipe, where no table needs to be folded. */
  public static final int UNKNOWN_WIDTH = Integer.MAX_VALUE;

  @FunctionalInterface
  private interface Printing {
    void to(Writer writer) throws IOException;
  }

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream errors;
  private final boolean live;
  private final int width;
  private volatile Optional<Runnable> onInterrupt = Optional.empty();

  /**
   * Joins three streams.
   *
   * @param live whether someone watches the errors' stream, so that a line can be rewritten
   */
  public Terminal(InputStream in, OutputStream out, PrintStream errors, boolean live, int width) {
    this.in = in;
    this.out = out;
    this.errors = errors;
    this.live = live;
    this.width = width;
  }

  InputStream in() {
    return in;
  }

  /** For a protocol; text goes through {@link #print}. */
  OutputStream out() {
    return out;
  }

  /** For prompts and progress; whole messages go through {@link #say}. */
  PrintStream errors() {
    return errors;
  }

  boolean isLive() {
    return live;
  }

  int width() {
    return width;
  }

  /** Prints results. */
  void print(String text) {
    print(writer -> writer.write(text));
  }

  void printJson(Result result) {
    print(writer -> ResultJson.write(result, writer));
  }

  /** Tells the user something that is not a result. */
  void say(String message) {
    message.lines().map(Text::printable).forEach(errors::println);
  }

  void say(Diagnostic diagnostic) {
    boolean bare = diagnostic.location().toString().isEmpty();
    say((bare ? "goalpost: " : "") + diagnostic);
  }

  void warn(String warning) {
    say(Text.wrap("warning: " + warning, live ? width : UNKNOWN_WIDTH, "", "  "));
  }

  /** From now on Ctrl-C calls this, and leaves it to the command to end. */
  void onInterrupt(Runnable action) {
    onInterrupt = Optional.of(action);
  }

  /** Passes on Ctrl-C. Returns whether the command will now end by itself. */
  public boolean interrupt() {
    Optional<Runnable> action = onInterrupt;
    action.ifPresent(Runnable::run);
    return action.isPresent();
  }

  private void print(Printing printing) {
    try {
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
      printing.to(writer);
      writer.flush();
    } catch (IOException e) {
      // A reader such as head may leave early; a full disk must not pass for success.
      if (!String.valueOf(e.getMessage()).matches("(?i).*pipe.*")) {
        throw new InputException("the results cannot be written: " + e.getMessage(), "");
      }
    }
  }
}
