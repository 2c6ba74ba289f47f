package org.goalpost.experiment;

/** Another process, or several, in which an experiment's runs are made. */
public interface Venue extends AutoCloseable {
  /**
   * Waits for what a {@link TrialServer} answers to the name of a run. Many threads may.
   *
   * @throws java.util.concurrent.CancellationException once it is closed
   */
  String ask(String name);

  /** Gives up all runs that are under way. */
  @Override
  void close();
}
