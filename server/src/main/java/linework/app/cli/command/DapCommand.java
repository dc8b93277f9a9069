package linework.app.cli.command;

import linework.app.cli.terminal.Console;
import linework.app.dap.DebugServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code linework dap}. */
@Command(name = "dap", description = "Debug for an editor, on standard input and output.")
final class DapCommand extends TextCommand {
  /** A flag and no field of the launch, because a workspace writes its own launch.json. */
  @Option(
      names = "--no-files",
      description = "Programs read no file, and what they write stays in memory.")
  private boolean noFiles;

  @Override
  int run(Console console) {
    DebugServer.serve(console.in(), console.out(), !noFiles, console.encoding());
    return ExitStatus.SUCCESS;
  }
}
