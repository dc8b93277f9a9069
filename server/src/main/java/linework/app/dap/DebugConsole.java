package linework.app.dap;

import static org.eclipse.lsp4j.debug.OutputEventArgumentsCategory.CONSOLE;
import static org.eclipse.lsp4j.debug.OutputEventArgumentsCategory.STDERR;

import linework.base.source.Position;
import linework.features.debug.ProgramErrors;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.Source;

/** Writes to the client's debug console. */
record DebugConsole(DebugClient client, ClientConventions conventions) {
  void print(String category, String text) {
    client.output(output(category, text));
  }

  /** Prints a line that links to a place in the program. */
  void printAt(Source source, Position position, String category, String message) {
    OutputEventArguments event = output(category, message + "\n");
    event.setSource(source);
    event.setLine(conventions.line(position));
    event.setColumn(conventions.column(position));
    client.output(event);
  }

  /** Tells what the user must not miss. The category {@code important} would be lost in dape. */
  void notice(String message) {
    print(CONSOLE, message + "\n");
    client.notice(new DebugClient.Notice(message, null, null));
  }

  void notice(ProgramErrors errors) {
    String message = String.valueOf(errors.getMessage());
    Position first = errors.position;
    printAt(conventions.source(errors.program), first, STDERR, message);
    client.notice(
        new DebugClient.Notice(message, conventions.line(first), conventions.column(first)));
  }

  private static OutputEventArguments output(String category, String text) {
    OutputEventArguments event = new OutputEventArguments();
    event.setCategory(category);
    event.setOutput(text);
    return event;
  }
}
