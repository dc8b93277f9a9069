package linework.app.dap;

import java.nio.file.Path;
import linework.base.command.Refusal;
import linework.base.source.Diagnostic;
import linework.base.source.Position;
import linework.base.source.Span;
import linework.features.debug.Debuggee;
import linework.features.debug.Debugger;
import linework.features.debug.Launch;
import linework.features.debug.StopCause;
import linework.features.debug.StoppedProgram;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.BreakpointEventArgumentsReason;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;

/** One launch of a program. It tells the client what the debugger does. */
final class DebugSession implements Debugger.Listener {
  /** A program has one thread. */
  static final int THREAD = 1;

  final Debuggee debuggee;
  final Debugger debugger;
  final ClientConventions conventions;

  private final DebugClient client;
  private final int reference;
  private volatile String newestText;
  private boolean toldOfEdit;

  /** The reference is the number by which the client can ask for this launch's text. */
  DebugSession(
      Debuggee debuggee,
      int reference,
      boolean realFiles,
      DebugClient client,
      ClientConventions conventions) {
    this.debuggee = debuggee;
    this.reference = reference;
    this.client = client;
    this.conventions = conventions;
    this.newestText = debuggee.source().text();
    this.debugger = new Debugger(debuggee, realFiles, this);
  }

  void start() {
    Launch launch = debuggee.launch();
    client.started(
        new DebugClient.Started(debuggee.source().text(), launch.seed(), launch.input()));
    debugger.start();
  }

  /** Looks at the text that a restart would take, and says once that it is another. */
  void noticeEdit(Launch next) {
    try {
      newestText = next.readText();
    } catch (Refusal gone) {
      newestText = "";
    }
    if (isEdited() && !toldOfEdit) {
      toldOfEdit = true;
      String notice =
          debuggee.launch().name()
              + " has changed. This run is of the older text; Restart takes the new.\n";
      client.output(output(OutputEventArgumentsCategory.IMPORTANT, notice));
    }
  }

  String newestText() {
    return newestText;
  }

  boolean isEdited() {
    return !newestText.equals(debuggee.source().text());
  }

  /** After an edit the file's lines are not the run's, so the client is offered the run's text. */
  Source source() {
    Source source = new Source();
    source.setName(debuggee.launch().name());
    source.setPath(absolute(debuggee.launch()));
    if (isEdited()) {
      source.setSourceReference(reference);
      source.setOrigin("the older text, which is running");
    }
    return source;
  }

  /** Tells the client where a breakpoint is now, or why it cannot be set. */
  void announce(Breakpoint breakpoint) {
    BreakpointEventArguments event = new BreakpointEventArguments();
    event.setReason(BreakpointEventArgumentsReason.CHANGED);
    event.setBreakpoint(breakpoint);
    client.breakpoint(event);
  }

  @Override
  public void printed(String text) {
    client.output(output(OutputEventArgumentsCategory.STDOUT, text));
  }

  @Override
  public void logged(Span span, String message) {
    outputAt(span, OutputEventArgumentsCategory.CONSOLE, message);
  }

  @Override
  public void failed(Diagnostic error) {
    String message = "error[" + error.code().id() + "]: " + error.messageAndHelp();
    outputAt(error.span(), OutputEventArgumentsCategory.STDERR, message);
  }

  @Override
  public void stopped(StopCause cause, StoppedProgram program) {
    StoppedEventArguments event = new StoppedEventArguments();
    event.setThreadId(THREAD);
    event.setAllThreadsStopped(true);
    event.setReason(
        switch (cause.reason()) {
          case ENTRY -> StoppedEventArgumentsReason.ENTRY;
          case STEP -> StoppedEventArgumentsReason.STEP;
          case PAUSE -> StoppedEventArgumentsReason.PAUSE;
          case BREAKPOINT -> StoppedEventArgumentsReason.BREAKPOINT;
          case DATA_BREAKPOINT -> StoppedEventArgumentsReason.DATA_BREAKPOINT;
          case ERROR -> StoppedEventArgumentsReason.EXCEPTION;
        });
    if (!cause.breakpoints().isEmpty()) {
      event.setHitBreakpointIds(cause.breakpoints().toArray(Integer[]::new));
    }
    String detail = cause.detail().get();
    if (!detail.isEmpty()) {
      event.setText(detail);
      // Clients show a stop's text only for an error.
      if (cause.reason() != StopCause.Reason.ERROR) {
        client.output(output(OutputEventArgumentsCategory.CONSOLE, detail + "\n"));
      }
    }
    client.progress(program.progress());
    client.stopped(event);
  }

  @Override
  public void ended(int status) {
    ExitedEventArguments event = new ExitedEventArguments();
    event.setExitCode(status);
    client.exited(event);
    client.terminated(new TerminatedEventArguments());
  }

  static OutputEventArguments output(String category, String text) {
    OutputEventArguments event = new OutputEventArguments();
    event.setCategory(category);
    event.setOutput(text);
    return event;
  }

  private void outputAt(Span span, String category, String message) {
    Position position = debuggee.source().position(span.start());
    OutputEventArguments event = output(category, message + "\n");
    event.setSource(source());
    event.setLine(conventions.line(position));
    event.setColumn(conventions.column(position));
    client.output(event);
  }

  /** The name of a text that is given may be no path, such as {@code untitled:Untitled-1}. */
  private static String absolute(Launch launch) {
    return launch.text() != null
        ? launch.program()
        : Path.of(launch.program()).toAbsolutePath().toString();
  }
}
