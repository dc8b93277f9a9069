package linework.app.cli.command;

import java.util.List;
import linework.app.cli.terminal.Console;
import linework.app.lsp.Server;

/**
 * {@code linework lsp}. {@code Main} starts the server itself, unless the arguments are unusual.
 */
final class LspCommand implements Subcommand {
  private static final Flag STDIO =
      new Flag(
          "--stdio", "", "Accepted because editors pass it; there is no other way to connect.");
  private static final Flag CLIENT =
      new Flag(
          "--clientProcessId",
          "ID",
          "Accepted because editors pass it; the server watches the process that `initialize` names.");

  @Override
  public Usage usage() {
    return new Usage(
        "lsp", "", "Serve an editor, on standard input and output.", List.of(STDIO, CLIENT));
  }

  @Override
  public int run(ParsedArguments arguments, Console console) {
    arguments.requireNoFile();
    return Server.serve(console.in(), console.out());
  }
}
