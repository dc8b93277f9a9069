package linework.app.dap;

import java.util.HashSet;
import java.util.Set;
import linework.base.command.Refusal;
import linework.base.source.Diagnostic;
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
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.jspecify.annotations.Nullable;

/** One launch of a program. It tells the client what the debugger does. */
final class DebugSession implements Debugger.Listener {
  /** A program has one thread. */
  static final int THREAD = 1;

  final Debuggee debuggee;
  final Debugger debugger;
  final ClientConventions conventions;

  private final DebugClient client;
  private final DebugConsole console;
  private final int reference;
  private final Set<String> noticesGiven = new HashSet<>();
  private volatile String program;
  private volatile String newestText;
  private volatile @Nullable StoppedEventArguments lastStop;

  /**
   * {@code reference} is the {@code sourceReference} by which a client asks for the running text.
   */
  DebugSession(Debuggee debuggee, int reference, boolean realFiles, DebugConsole console) {
    this.debuggee = debuggee;
    this.reference = reference;
    this.console = console;
    this.client = console.client();
    this.conventions = console.conventions();
    this.program = debuggee.launch().program();
    this.newestText = debuggee.source().text();
    this.debugger = new Debugger(debuggee, realFiles, this);
  }

  void start() {
    client.started(DebugClient.Started.of(debuggee.source().text(), debuggee.launch()));
    debugger.start();
  }

  /**
   * Reads the text that a restart would take, and says once if it differs from the running text.
   */
  void noticeEdit(Launch next) {
    if (!ClientConventions.isSameFile(next.program(), program)) {
      return;
    }
    try {
      newestText = next.readText();
    } catch (Refusal gone) {
      newestText = "";
    }
    if (isEdited()) {
      noticeOnce(
          Launch.nameOf(program)
              + " has changed. This run is of the older text; Restart takes the new.");
    }
  }

  /** Says once that a breakpoint is ignored, and why. */
  void noticeIgnored(String breakpoint, Refusal why) {
    if (!debuggee.launch().noDebug()) {
      noticeOnce(breakpoint + " is ignored: " + why.getMessage());
    }
  }

  /** Prints a line in the debug console. */
  void tell(String message) {
    console.print(OutputEventArgumentsCategory.CONSOLE, message + "\n");
  }

  private void noticeOnce(String message) {
    if (noticesGiven.add(message)) {
      console.notice(message);
    }
  }

  /** The program's name now, which is not the launch's after a rename. */
  String program() {
    return program;
  }

  void rename(String name) {
    program = name;
  }

  String newestText() {
    return newestText;
  }

  private boolean isEdited() {
    return !newestText.equals(debuggee.source().text());
  }

  /** After an edit the file's lines are not the run's, so the client is offered the run's text. */
  Source source() {
    Source source = conventions.source(program);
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
    console.print(OutputEventArgumentsCategory.STDOUT, text);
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
        tell(detail);
      }
    }
    client.progress(program.progress());
    lastStop = event;
    client.stopped(event);
  }

  /** Reports the stop once more, if there is one, so that the client asks for its frames anew. */
  void repeatStop() {
    StoppedEventArguments event = lastStop;
    if (event != null && debugger.isStopped()) {
      event.setHitBreakpointIds(null);
      // After an edit, the stop is in the older text, which must not cover what is being typed.
      event.setPreserveFocusHint(isEdited());
      client.stopped(event);
    }
  }

  @Override
  public void ended(int status) {
    ExitedEventArguments event = new ExitedEventArguments();
    event.setExitCode(status);
    client.exited(event);
    client.terminated(new TerminatedEventArguments());
  }

  private void outputAt(Span span, String category, String message) {
    console.printAt(source(), debuggee.source().position(span.start()), category, message);
  }
}
