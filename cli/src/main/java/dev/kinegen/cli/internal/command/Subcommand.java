package dev.kinegen.cli.internal.command;

import java.io.IOException;

/** One command, whose options picocli has filled in. */
interface Subcommand {
  int DONE = 0;

  /** A check failed, or no plan was found. */
  int FAILED = 1;

  /** Returns the exit status. Only standard output throws IOException. */
  int run(Session session) throws IOException;
}
