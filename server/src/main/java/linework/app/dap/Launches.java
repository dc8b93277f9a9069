package linework.app.dap;

import com.google.gson.JsonObject;
import java.util.Map;
import java.util.concurrent.Executor;
import linework.base.command.Refusal;
import linework.features.compare.InputFile;
import linework.features.debug.Debuggee;
import linework.features.debug.Launch;
import linework.features.debug.ProgramErrors;
import org.eclipse.lsp4j.debug.ContinuedEventArguments;
import org.eclipse.lsp4j.debug.Message;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** A client's launch and its restarts: which session runs, and what outlasts a session. */
final class Launches {
  final DebugConsole console;
  final RequestedBreakpoints breakpoints = new RequestedBreakpoints();

  private final LaunchArguments arguments;
  private final boolean realFiles;
  private final Executor afterResponse;
  private @Nullable DebugSession session;
  private int lastReference;
  private boolean configured;

  Launches(
      DebugConsole console, LaunchArguments arguments, boolean realFiles, Executor afterResponse) {
    this.console = console;
    this.arguments = arguments;
    this.realFiles = realFiles;
    this.afterResponse = afterResponse;
  }

  /** Null before the first launch. */
  @Nullable DebugSession session() {
    return session;
  }

  /** A number for a source or a value, which the client has not been given before. */
  int nextReference() {
    return ++lastReference;
  }

  /** A program's errors are shown in the console, and then fail the request. */
  void launch(JsonObject given) {
    try {
      open(given);
    } catch (ProgramErrors errors) {
      console.notice(errors);
      Message error = new Message();
      error.setId(1);
      error.setFormat(errors.getMessage());
      // Otherwise VS Code offers to open launch.json, which is not at fault.
      error.setShowUser(false);
      throw new ResponseErrorException(
          new ResponseError(
              ResponseErrorCode.RequestFailed, errors.getMessage(), Map.of("error", error)));
    }
  }

  /**
   * Opens a new session in place of the running one, which goes on if the program is refused.
   *
   * @param given null for the arguments of the last launch
   */
  private void open(@Nullable JsonObject given) {
    if (given != null) {
      arguments.replace(given);
    }
    Launch launch = arguments.next();
    launch.badByteNotice().ifPresent(console::notice);
    Debuggee debuggee = Debuggee.load(withInputFile(launch));
    if (session != null) {
      leave(session, debuggee);
    }
    session = new DebugSession(debuggee, nextReference(), realFiles, console);
    if (configured) {
      start(session);
    }
  }

  /** The program starts once it is launched and the breakpoints are set, in either order. */
  void configurationDone() {
    if (!configured && session != null) {
      start(session);
    }
    configured = true;
  }

  /**
   * This never fails, because VS Code would take that for the session's end, and freeze. If the
   * program cannot start, the console says why, and the run from before goes on.
   */
  void restart(@Nullable JsonObject given) {
    try {
      open(given);
      return;
    } catch (ProgramErrors errors) {
      console.notice(errors);
    } catch (Refusal why) {
      console.notice("Cannot restart. " + why.getMessage());
    }
    if (session != null) {
      noticeEdit();
      // dape forgets the stop as it asks for a restart.
      afterResponse.execute(session::repeatStop);
    }
  }

  /** Changes fields of the launch for the next restart. A new {@code program} is a rename. */
  void update(DebugSession running, JsonObject fields) {
    arguments.update(fields);
    if (fields.has("program")) {
      running.rename(arguments.next().program());
      afterResponse.execute(() -> breakpoints.placeAndAnnounce(running));
      afterResponse.execute(running::repeatStop);
    }
    noticeEdit();
  }

  void noticeEdit() {
    if (session != null) {
      session.noticeEdit(arguments.next());
    }
  }

  private Launch withInputFile(Launch launch) {
    InputFile file = realFiles && launch.useInputFile() ? launch.inputFile() : null;
    InputFile.problemWith(launch.input(), file).ifPresent(console::notice);
    return launch.withInput(InputFile.choose(launch.input(), file));
  }

  /** Ends the session that a restart replaces. */
  private void leave(DebugSession old, Debuggee next) {
    old.debugger.close();
    if (!old.debuggee.runsLike(next)) {
      breakpoints.forgetLocals();
    }
    // Without this, VS Code goes on showing the stop from before the restart.
    ContinuedEventArguments continued = new ContinuedEventArguments();
    continued.setThreadId(DebugSession.THREAD);
    continued.setAllThreadsContinued(true);
    afterResponse.execute(() -> console.client().continued(continued));
    // Editors move their breakpoints with the text, but send them only when asked.
    boolean isEdited =
        ClientConventions.isSameFile(old.program(), next.launch().program())
            && !old.debuggee.source().text().equals(next.source().text());
    if (isEdited || breakpoints.mayHaveMoved(next)) {
      configured = false;
      afterResponse.execute(console.client()::initialized);
    }
  }

  private void start(DebugSession opened) {
    afterResponse.execute(() -> breakpoints.placeAndAnnounce(opened));
    afterResponse.execute(opened::start);
  }
}
