package linework.app.cli.command;

import java.util.List;
import linework.app.cli.terminal.Console;
import linework.app.dap.DebugServer;

/** {@code linework dap}. */
final class DapCommand implements Subcommand {
  /** A flag and no field of the launch, because a workspace writes its own launch.json. */
  private static final Flag NO_FILES =
      new Flag("--no-files", "", "Programs read no file, and what they write stays in memory.");

  @Override
  public Usage usage() {
    return new Usage(
        "dap", "", "Debug for an editor, on standard input and output.", List.of(NO_FILES));
  }

  @Override
  public int run(ParsedArguments arguments, Console console) {
    arguments.requireNoFile();
    DebugServer.serve(console.in(), console.out(), !arguments.has(NO_FILES));
    return ExitStatus.SUCCESS;
  }
}
