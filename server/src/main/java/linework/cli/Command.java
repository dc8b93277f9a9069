package linework.cli;

import linework.export.ExportException;

/** One of the subcommands, such as {@code check}. */
interface Command {
  Usage usage();

  /** Does its work, and gives the exit status. */
  int run(Arguments arguments, Console console) throws Refusal, ExportException;
}
