package linework.app.cli.command;

import linework.app.cli.terminal.Console;
import linework.app.lsp.Server;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * {@code linework lsp}. {@code Main} starts the server itself, unless the arguments are unusual.
 */
@Command(name = "lsp", description = "Serve an editor, on standard input and output.")
final class LspCommand extends TextCommand {
  @Option(
      names = "--stdio",
      description = "Accepted because editors pass it; there is no other way to connect.")
  boolean stdio;

  @Option(
      names = "--clientProcessId",
      paramLabel = "ID",
      description =
          "Accepted because editors pass it; the server watches the process that `initialize` names.")
  @Nullable String client;

  @Override
  int run(Console console) {
    return Server.serve(console.in(), console.out(), console.encoding());
  }
}
