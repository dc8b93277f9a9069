package linework.app.cli.command;

import java.io.IOException;
import linework.app.cli.startup.ClassArchive;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.FileErrors;
import linework.base.command.Refusal;
import picocli.CommandLine.Command;

/** {@code linework warm-up}: makes the class archive now, for an installer or a benchmark. */
@Command(
    name = WarmUpCommand.NAME,
    description = "Fill the cache that makes Linework start sooner; first use does too.")
public final class WarmUpCommand extends Subcommand {
  public static final String NAME = "warm-up";

  @Override
  int run(Console console) {
    ClassArchive archive = ClassArchive.ofProcess();
    if (archive == null) {
      throw Refusal.because("there is no cache to fill; name a folder for it in LINEWORK_CACHE");
    }
    try {
      if (!archive.refresh()) {
        throw Refusal.because("Java could not make a class archive; Linework works without one");
      }
    } catch (IOException e) {
      throw FileErrors.cannot("write the cache", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Refusal.because("the cache was not finished");
    }
    return ExitStatus.SUCCESS;
  }
}
