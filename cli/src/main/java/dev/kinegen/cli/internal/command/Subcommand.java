package dev.kinegen.cli.internal.command;

import java.io.IOException;

/** One command, whose options picocli has filled in. */
interface Subcommand {
  int DONE = 0;

  /** The input was fine, but a check did not pass or there is no motion. */
  int FAILED = 1;

  /** Returns the exit status. Only standard output throws IOException. */
  int run(Session session) throws IOException;
}
