package org.goalpost.cli;

import picocli.CommandLine.Option;

/** One command. Its class carries its flags and its help; {@link Goalpost#COMMANDS} lists it. */
abstract class Subcommand {
  /** The exit status of a command that did its job. */
  static final int DONE = 0;

  /** The exit status of a run that has no solution. */
  static final int NO_SOLUTION = 1;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 99,
      description = "Show this help.")
  boolean help;

  /** Does the work, and returns the exit status. Whatever it throws is reported for it. */
  abstract int run(Terminal terminal);

  /** Help that depends on what is installed; it follows the flags. */
  String moreHelp(int width) {
    return "";
  }
}
