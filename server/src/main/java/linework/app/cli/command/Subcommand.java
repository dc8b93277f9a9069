package linework.app.cli.command;

import linework.app.cli.terminal.Console;
import linework.drawing.export.ExportException;

/** One of the subcommands, such as {@code check}. */
interface Subcommand {
  Usage usage();

  /** Does its work, and gives the exit status. */
  int run(ParsedArguments arguments, Console console) throws ExportException;
}
