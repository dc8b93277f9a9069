package linework.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import linework.app.cli.command.Dispatcher;
import linework.app.cli.command.WarmUpCommand;
import linework.app.cli.startup.ClassArchive;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.WindowsConsole;
import linework.app.lsp.Server;

/** Where the process starts. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    // Standard output carries the protocol or a program's text, which nothing else may disturb.
    System.setOut(System.err);

    ClassArchive archive = ClassArchive.ofProcess();
    if (archive != null && words.length > 0 && !words[0].equals(WarmUpCommand.NAME)) {
      archive.refreshInBackground();
    }
    System.exit(
        asksForServer(words)
            ? Server.serve(System.in, new FileOutputStream(FileDescriptor.out))
            : Dispatcher.run(WindowsConsole.unescape(List.of(words)), Console.ofProcess()));
  }

  /** Editors wait for the server to start, so it does not wait for the argument parser to load. */
  private static boolean asksForServer(String[] words) {
    for (int i = 1; i < words.length; i++) {
      if (words[i].equals("--clientProcessId")) {
        i++;
      } else if (!words[i].equals("--stdio") && !words[i].startsWith("--clientProcessId=")) {
        return false;
      }
    }
    return words.length > 0 && words[0].equals("lsp");
  }
}
