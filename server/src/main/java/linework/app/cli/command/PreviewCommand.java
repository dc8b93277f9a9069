package linework.app.cli.command;

import java.io.IOException;
import java.net.BindException;
import linework.app.browser.FilePreview;
import linework.app.browser.SystemBrowser;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.FileErrors;
import linework.base.command.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code linework preview}: serves the live preview to a browser until it is stopped. */
@Command(
    name = "preview",
    description = "Show a live preview in the browser, following the file on disk.")
final class PreviewCommand extends TextCommand {
  @Parameters(paramLabel = "FILE", description = "The program.")
  private String name = "";

  @Option(
      names = "--port",
      paramLabel = "N",
      converter = Port.class,
      description = "The port to listen on, on this computer only. The default is any free one.")
  private long port;

  @Option(names = "--no-open", description = "Only print the address, and open no browser.")
  private boolean noOpen;

  static final class Port extends Converters.Whole {
    Port() {
      super(0, 65_535);
    }
  }

  @Override
  int run(Console console) {
    SourceFile file = SourceFile.read(name, console);
    try (FilePreview preview =
        new FilePreview(
            file.path(),
            file.language(),
            console.encoding(),
            bad -> console.note(bad.note(name)),
            (int) port)) {
      console.print(preview.address() + "\n");
      if (!noOpen && !SystemBrowser.open(preview.address())) {
        console.note("no browser could be started; open the address above yourself");
      }
      console.hint("save " + file.name() + " to see it change; Ctrl+C ends the preview");
      // This waits until the process is ended, or the thread is interrupted.
      Thread.currentThread().join();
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
