package org.goalpost.ui.launch;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.debug.core.IStreamListener;
import org.eclipse.debug.core.model.IFlushableStreamMonitor;
import org.eclipse.debug.core.model.IStreamsProxy;

/** The two streams that the Console shows for a run. */
final class ConsoleStreams implements IStreamsProxy {
  /** Holds its text until the Console has taken it over. */
  static final class Stream implements IFlushableStreamMonitor {
    private static final int MOST_HELD = 1 << 20;

    private final ListenerList<IStreamListener> listeners = new ListenerList<>();
    private final StringBuilder held = new StringBuilder();
    private boolean buffered = true;

    synchronized void println(String line) {
      if (buffered && held.length() < MOST_HELD) {
        held.append(line).append('\n');
      }
      listeners.forEach(listener -> listener.streamAppended(line + "\n", this));
    }

    @Override
    public void addListener(IStreamListener listener) {
      listeners.add(listener);
    }

    @Override
    public void removeListener(IStreamListener listener) {
      listeners.remove(listener);
    }

    @Override
    public synchronized String getContents() {
      return held.toString();
    }

    @Override
    public synchronized void flushContents() {
      held.setLength(0);
    }

    @Override
    public synchronized void setBuffered(boolean buffer) {
      buffered = buffer;
    }

    @Override
    public synchronized boolean isBuffered() {
      return buffered;
    }
  }

  private final Stream out = new Stream();
  private final Stream err = new Stream();

  @Override
  public Stream getOutputStreamMonitor() {
    return out;
  }

  @Override
  public Stream getErrorStreamMonitor() {
    return err;
  }

  @Override
  public void write(String input) {
    // A run reads nothing from the Console.
  }
}
