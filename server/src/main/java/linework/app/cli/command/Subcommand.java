package linework.app.cli.command;

import linework.app.cli.terminal.Console;
import linework.drawing.export.ExportException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every subcommand shares: {@code --help}, and the layout of that help. */
@Command(
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    sortOptions = false)
abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Does its work, once picocli has filled its fields, and gives the exit status. */
  abstract int run(Console console) throws ExportException;
}
