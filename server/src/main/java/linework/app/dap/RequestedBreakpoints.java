package linework.app.dap;

import static java.util.Objects.requireNonNullElse;
import static linework.app.dap.LineworkDebugAdapter.given;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import linework.base.command.Refusal;
import linework.base.source.Position;
import linework.base.source.Source;
import linework.features.debug.Breakpoints;
import linework.features.debug.Breakpoints.Trigger;
import linework.features.debug.Debuggee;
import linework.features.debug.HitCondition;
import linework.features.debug.Launch;
import linework.features.debug.ProgramErrors;
import linework.run.replay.VariableId;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.DataBreakpoint;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.jspecify.annotations.Nullable;

/** The breakpoints that the client has asked for. They outlast a restart, and are placed anew. */
final class RequestedBreakpoints {
  /** One breakpoint as the client gave it, and the latest answer to it. */
  private static final class Request<T> {
    final int id;
    final T wanted;
    Breakpoint answer = new Breakpoint();

    Request(int id, T wanted) {
      this.id = id;
      this.wanted = wanted;
    }

    /** With no reason to refuse it, the breakpoint is verified. */
    void answer(@Nullable String whyNot) {
      answer = new Breakpoint();
      answer.setId(id);
      answer.setVerified(whyNot == null);
      answer.setMessage(whyNot);
    }
  }

  /** The breakpoints of one file. */
  private static final class InFile {
    List<Request<SourceBreakpoint>> requests = List.of();

    /** The text that their line numbers refer to. Null until the file is debugged. */
    @Nullable Source text;
  }

  private final Map<String, InFile> byFile = new HashMap<>();
  private List<Request<DataBreakpoint>> onData = List.of();
  private final Map<String, VariableId> locals = new HashMap<>();
  private int lastId;

  /** Replaces the breakpoints of a file. Before a launch, they are tried on the file on disk. */
  Breakpoint[] set(
      SetBreakpointsArguments args, @Nullable DebugSession session, ClientConventions conventions) {
    var source = given(args.getSource(), "source");
    String name = given(source.getPath(), "source.path");
    if (source.getSourceReference() != null && source.getSourceReference() > 0) {
      throw Refusal.because("This is the older text. Set breakpoints in the file itself.");
    }
    InFile file = inFile(name);
    file.text = null;
    file.requests =
        numbered(
            requireNonNullElse(args.getBreakpoints(), new SourceBreakpoint[0]),
            "another program is being debugged");
    if (session != null) {
      placeIn(session);
    } else {
      tryOnDisk(name, file, conventions);
    }
    return answers(file.requests).toArray(Breakpoint[]::new);
  }

  Breakpoint[] set(SetDataBreakpointsArguments args, @Nullable DebugSession session) {
    onData = numbered(given(args.getBreakpoints(), "breakpoints"), "no program has been launched");
    if (session != null) {
      placeIn(session);
    }
    return answers(onData).toArray(Breakpoint[]::new);
  }

  /** A global goes by its name, so a breakpoint on it also fits an edited text. */
  String dataId(VariableId variable) {
    String name = variable.variable().name();
    if (variable.isGlobal()) {
      return name;
    }
    locals.put(name + "@" + variable.serial(), variable);
    return name + "@" + variable.serial();
  }

  /** A run with another text, seed or input has other locals. */
  void forgetLocals() {
    locals.clear();
  }

  /** Whether a program's breakpoints were set in another text, so that an editor has moved them. */
  boolean mayHaveMoved(Debuggee debuggee) {
    InFile file = inFile(debuggee.launch().program());
    return !file.requests.isEmpty()
        && (file.text == null || !file.text.text().equals(debuggee.source().text()));
  }

  /** Places the breakpoints in a new or renamed session, and announces each answer that changes. */
  void placeAndAnnounce(DebugSession session) {
    InFile file = inFile(session.program());
    List<Breakpoint> before = Stream.concat(answers(file.requests), answers(onData)).toList();
    placeIn(session);
    Stream.concat(answers(file.requests), answers(onData))
        .filter(answer -> !before.contains(answer))
        .forEach(session::announce);
  }

  /** Most clients only grey a refused breakpoint, so the session also says why it is refused. */
  private void placeIn(DebugSession session) {
    Debuggee debuggee = session.debuggee;
    InFile file = inFile(session.program());
    Source text = file.text == null ? new Source(session.newestText()) : file.text;
    file.text = text;
    List<Breakpoints.AtCode> atCode = new ArrayList<>();
    for (Request<SourceBreakpoint> request : file.requests) {
      int line = request.wanted.getLine() - session.conventions.firstLine();
      if (!lineText(text, line).equals(lineText(debuggee.source(), line))) {
        request.answer("this line has changed or moved; Restart takes the new text");
        continue;
      }
      try {
        atCode.add(atCode(request, debuggee, session.conventions));
      } catch (Refusal why) {
        request.answer(why.getMessage());
        session.noticeIgnored("The breakpoint on line " + (line + 1), why);
      }
    }
    List<Breakpoints.OnVariable> onVariables = new ArrayList<>();
    for (Request<DataBreakpoint> request : onData) {
      try {
        onVariables.add(onVariable(request, debuggee));
      } catch (Refusal why) {
        request.answer(why.getMessage());
        session.noticeIgnored("A data breakpoint", why);
      }
    }
    session.debugger.setBreakpoints(new Breakpoints(atCode, onVariables));
  }

  private static void tryOnDisk(String name, InFile file, ClientConventions conventions) {
    Debuggee onDisk;
    try {
      onDisk = Debuggee.load(Launch.of(name));
    } catch (Refusal | ProgramErrors why) {
      file.requests.forEach(request -> request.answer(why.getMessage()));
      return;
    }
    for (Request<SourceBreakpoint> request : file.requests) {
      try {
        var unused = atCode(request, onDisk, conventions);
      } catch (Refusal why) {
        request.answer(why.getMessage());
      }
    }
  }

  private InFile inFile(String name) {
    String known =
        byFile.keySet().stream()
            .filter(other -> ClientConventions.isSameFile(name, other))
            .findAny()
            .orElse(name);
    return byFile.computeIfAbsent(known, unused -> new InFile());
  }

  private static Breakpoints.AtCode atCode(
      Request<SourceBreakpoint> request, Debuggee debuggee, ClientConventions conventions) {
    SourceBreakpoint wanted = request.wanted;
    Integer column = wanted.getColumn();
    Breakpoints.AtCode placed =
        Breakpoints.AtCode.place(
            debuggee,
            new Position(
                wanted.getLine() - conventions.firstLine(),
                column == null ? 0 : column - conventions.firstColumn()),
            column == null,
            trigger(
                request.id,
                wanted.getCondition(),
                wanted.getHitCondition(),
                wanted.getLogMessage()));
    request.answer(null);
    request.answer.setLine(conventions.line(placed.position()));
    request.answer.setColumn(column == null ? null : conventions.column(placed.position()));
    return placed;
  }

  private Breakpoints.OnVariable onVariable(Request<DataBreakpoint> request, Debuggee debuggee) {
    DataBreakpoint wanted = request.wanted;
    VariableId variable =
        debuggee.global(wanted.getDataId()).orElse(locals.get(wanted.getDataId()));
    if (variable == null) {
      throw Refusal.because("this run has no such variable");
    }
    Trigger trigger = trigger(request.id, wanted.getCondition(), wanted.getHitCondition(), null);
    request.answer(null);
    return new Breakpoints.OnVariable(trigger, variable);
  }

  private static Trigger trigger(
      int id, @Nullable String condition, @Nullable String hits, @Nullable String logMessage) {
    return new Trigger(
        id,
        requireNonNullElse(condition, ""),
        HitCondition.parse(requireNonNullElse(hits, "")),
        requireNonNullElse(logMessage, ""));
  }

  private static String lineText(Source source, int line) {
    return line >= 0 && line < source.lineCount() ? source.text(source.line(line)) : "";
  }

  private static <T> Stream<Breakpoint> answers(List<Request<T>> requests) {
    return requests.stream().map(request -> request.answer);
  }

  private <T> List<Request<T>> numbered(T[] wanted, String whyNotPlaced) {
    List<Request<T>> requests = new ArrayList<>();
    for (T each : wanted) {
      Request<T> request = new Request<>(++lastId, given(each, "breakpoints"));
      request.answer(whyNotPlaced);
      requests.add(request);
    }
    return requests;
  }
}
