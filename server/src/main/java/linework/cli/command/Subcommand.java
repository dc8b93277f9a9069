package linework.cli.command;

import linework.cli.terminal.Console;
import linework.export.ExportException;

/** One of the subcommands, such as {@code check}. */
interface Subcommand {
  Usage usage();

  /** Does its work, and gives the exit status. */
  int run(ParsedArguments arguments, Console console) throws ExportException;
}
