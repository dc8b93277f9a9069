package linework.app.cli.command;

import java.io.IOException;
import java.net.BindException;
import java.util.List;
import java.util.Objects;
import linework.app.browser.FilePreview;
import linework.app.browser.SystemBrowser;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.FileErrors;
import linework.base.command.Refusal;

/** {@code linework preview}: serves the live preview to a browser until it is stopped. */
final class PreviewCommand implements Subcommand {
  private static final Flag PORT =
      new Flag(
          "--port",
          "N",
          "The port to listen on, on this computer only. The default is any free one.");
  private static final Flag NO_OPEN =
      new Flag("--no-open", "", "Only print the address, and open no browser.");
  private static final int LAST_PORT = 65_535;

  @Override
  public Usage usage() {
    return new Usage(
        "preview",
        "FILE",
        "Show a live preview in the browser, following the file on disk.",
        List.of(PORT, NO_OPEN));
  }

  @Override
  public int run(ParsedArguments arguments, Console console) {
    int port = Objects.requireNonNullElse(arguments.whole(PORT, 0, LAST_PORT), 0L).intValue();
    SourceFile file = SourceFile.read(arguments.file(), console);
    try (FilePreview preview = FilePreview.start(file.path(), file.language(), port)) {
      console.print(preview.address() + "\n");
      if (!arguments.has(NO_OPEN) && !SystemBrowser.open(preview.address())) {
        console.note("no browser could be started; open the address above yourself");
      }
      console.hint("save " + file.name() + " to see it change; Ctrl+C ends the preview");
      preview.await();
    } catch (BindException e) {
      throw Refusal.because(
          "port " + port + " is in use or not allowed; choose another, or leave `--port` out");
    } catch (IOException e) {
      throw FileErrors.cannot("preview " + file.name(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return ExitStatus.SUCCESS;
  }
}
