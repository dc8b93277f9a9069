package linework.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import linework.app.cli.command.Linework;
import linework.app.cli.command.WarmUpCommand;
import linework.app.cli.startup.ClassArchive;
import linework.app.cli.startup.LauncherWatch;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.WindowsConsole;
import linework.app.lsp.Server;

/** Where the process starts. */
public final class Main {
  private Main() {}

  public static void main(String[] words) {
    // Standard output carries the protocol or a program's text, which nothing else may disturb.
    System.setOut(System.err);
    LauncherWatch.start();

    ClassArchive archive = ClassArchive.ofProcess();
    if (archive != null && words.length > 0 && !words[0].equals(WarmUpCommand.NAME)) {
      archive.refreshInBackground();
    }
    System.exit(
        asksForServer(words)
            ? Server.serve(System.in, new FileOutputStream(FileDescriptor.out))
            : Linework.run(WindowsConsole.unescape(List.of(words)), Console.ofProcess()));
  }

  /** Editors wait for the server to start, so it does not wait for the argument parser to load. */
  private static boolean asksForServer(String[] words) {
    List<String> given = List.of(words);
    return given.equals(List.of("lsp")) || given.equals(List.of("lsp", "--stdio"));
  }
}
