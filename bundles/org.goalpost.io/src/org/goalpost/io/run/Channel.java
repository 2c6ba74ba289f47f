package org.goalpost.io.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Optional;

/** Carries messages to and from another process, one line of JSON each. */
public final class Channel {
  private final BufferedReader in;
  private final Writer out;

  /** Talks over a pair of streams, which stay the caller's to close. */
  public Channel(InputStream in, OutputStream out) {
    this.in = new BufferedReader(new InputStreamReader(in, UTF_8));
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
  }

  /** Sends at once, from any thread. Returns false if the other end has gone. */
  public synchronized boolean send(Message message) {
    try {
      MessageJson.write(message, out);
      out.write('\n');
      out.flush();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Waits for the next message; empty once the other end has gone. A line that is no message, such
   * as a solver's banner or what a crash cut short, arrives as a {@link Message.Log}.
   */
  public Optional<Message> receive() {
    try {
      return Optional.ofNullable(in.readLine()).map(MessageJson::read);
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
