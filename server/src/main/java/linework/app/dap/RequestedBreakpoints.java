package linework.app.dap;

import static linework.app.dap.LineworkDebugAdapter.given;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import linework.base.command.Refusal;
import linework.base.source.Position;
import linework.base.source.Source;
import linework.features.debug.Breakpoints;
import linework.features.debug.Breakpoints.Trigger;
import linework.features.debug.Debuggee;
import linework.features.debug.Launch;
import linework.run.replay.VariableId;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.DataBreakpoint;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.jspecify.annotations.Nullable;

/** The breakpoints that the client has asked for. They outlast a restart, and are placed anew. */
final class RequestedBreakpoints {
  private record Request<T>(int id, T wanted) {}

  private final Map<String, List<Request<SourceBreakpoint>>> byFile = new HashMap<>();
  private List<Request<DataBreakpoint>> onData = List.of();
  private final Map<String, VariableId> locals = new HashMap<>();
  private int lastId;

  /** Replaces the breakpoints of a file. Before a launch, they are tried on the file on disk. */
  Breakpoint[] set(
      SetBreakpointsArguments args, @Nullable DebugSession session, ClientConventions conventions) {
    var source = given(args.getSource(), "source");
    String file = given(source.getPath(), "source.path");
    if (source.getSourceReference() != null && source.getSourceReference() > 0) {
      throw Refusal.because("This is the older text. Set breakpoints in the file itself.");
    }
    var requests =
        numbered(Objects.requireNonNullElse(args.getBreakpoints(), new SourceBreakpoint[0]));
    byFile.keySet().removeIf(other -> ClientConventions.isSameFile(file, other));
    byFile.put(file, requests);
    if (session != null) {
      return answersTo(requests, placeIn(session), "another program is being debugged");
    }
    Map<Integer, Breakpoint> answers = new HashMap<>();
    try {
      Debuggee onDisk = Debuggee.load(Launch.of(file));
      var unused = placeAtCode(requests, onDisk, onDisk.source(), conventions, answers);
      return answersTo(requests, answers, null);
    } catch (Refusal why) {
      return answersTo(requests, answers, why.getMessage());
    }
  }

  Breakpoint[] set(SetDataBreakpointsArguments args, @Nullable DebugSession session) {
    onData = numbered(given(args.getBreakpoints(), "breakpoints"));
    return answersTo(
        onData, session == null ? Map.of() : placeIn(session), "no program has been launched");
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

  /** Gives the breakpoints to a session's debugger. Returns the answer for each, by its id. */
  Map<Integer, Breakpoint> placeIn(DebugSession session) {
    Debuggee debuggee = session.debuggee;
    Map<Integer, Breakpoint> answers = new HashMap<>();
    var requests = requestsIn(debuggee.launch().program());
    Source newest = new Source(session.newestText());
    session.debugger.setBreakpoints(
        new Breakpoints(
            placeAtCode(requests, debuggee, newest, session.conventions, answers),
            placeOnData(debuggee, answers)));
    return answers;
  }

  /** Lines are those of the newest text, which may not be the program's. */
  private static List<Breakpoints.AtCode> placeAtCode(
      List<Request<SourceBreakpoint>> requests,
      Debuggee debuggee,
      Source newest,
      ClientConventions conventions,
      Map<Integer, Breakpoint> answers) {
    List<Breakpoints.AtCode> atCode = new ArrayList<>();
    for (Request<SourceBreakpoint> request : requests) {
      try {
        Breakpoints.AtCode placed = atCode(request, debuggee, newest, conventions);
        atCode.add(placed);
        Breakpoint answer = verified(request.id);
        answer.setLine(conventions.line(placed.position()));
        if (request.wanted.getColumn() != null) {
          answer.setColumn(conventions.column(placed.position()));
        }
        answers.put(request.id, answer);
      } catch (Refusal why) {
        answers.put(request.id, refused(request.id, why.getMessage()));
      }
    }
    return atCode;
  }

  private List<Breakpoints.OnVariable> placeOnData(
      Debuggee debuggee, Map<Integer, Breakpoint> answers) {
    List<Breakpoints.OnVariable> onVariables = new ArrayList<>();
    for (Request<DataBreakpoint> request : onData) {
      try {
        onVariables.add(onVariable(request, debuggee));
        answers.put(request.id, verified(request.id));
      } catch (Refusal why) {
        answers.put(request.id, refused(request.id, why.getMessage()));
      }
    }
    return onVariables;
  }

  private static <T> Breakpoint[] answersTo(
      List<Request<T>> requests, Map<Integer, Breakpoint> answers, @Nullable String whyNot) {
    return requests.stream()
        .map(request -> answers.getOrDefault(request.id, refused(request.id, whyNot)))
        .toArray(Breakpoint[]::new);
  }

  private static Breakpoint refused(int id, @Nullable String why) {
    Breakpoint answer = new Breakpoint();
    answer.setId(id);
    answer.setMessage(why);
    return answer;
  }

  private static Breakpoint verified(int id) {
    Breakpoint answer = new Breakpoint();
    answer.setId(id);
    answer.setVerified(true);
    return answer;
  }

  private List<Request<SourceBreakpoint>> requestsIn(String program) {
    return byFile.entrySet().stream()
        .filter(file -> ClientConventions.isSameFile(file.getKey(), program))
        .flatMap(file -> file.getValue().stream())
        .toList();
  }

  private static Breakpoints.AtCode atCode(
      Request<SourceBreakpoint> request,
      Debuggee debuggee,
      Source newest,
      ClientConventions conventions) {
    SourceBreakpoint wanted = request.wanted;
    int line = wanted.getLine() - conventions.firstLine();
    if (!lineText(newest, line).equals(lineText(debuggee.source(), line))) {
      throw Refusal.because("this line has changed or moved; Restart takes the new text");
    }
    Integer column = wanted.getColumn();
    return Breakpoints.AtCode.place(
        debuggee,
        new Position(line, column == null ? 0 : column - conventions.firstColumn()),
        column == null,
        trigger(
            request.id, wanted.getCondition(), wanted.getHitCondition(), wanted.getLogMessage()));
  }

  private Breakpoints.OnVariable onVariable(Request<DataBreakpoint> request, Debuggee debuggee) {
    DataBreakpoint wanted = request.wanted;
    VariableId variable =
        debuggee.global(wanted.getDataId()).orElse(locals.get(wanted.getDataId()));
    if (variable == null) {
      throw Refusal.because("this run has no such variable");
    }
    return new Breakpoints.OnVariable(
        trigger(request.id, wanted.getCondition(), wanted.getHitCondition(), null), variable);
  }

  private static Trigger trigger(
      int id, @Nullable String condition, @Nullable String hits, @Nullable String logMessage) {
    return Trigger.of(
        id,
        Objects.requireNonNullElse(condition, ""),
        Objects.requireNonNullElse(hits, ""),
        Objects.requireNonNullElse(logMessage, ""));
  }

  private static String lineText(Source source, int line) {
    return line >= 0 && line < source.lineCount() ? source.text(source.line(line)) : "";
  }

  private <T> List<Request<T>> numbered(T[] wanted) {
    List<Request<T>> requests = new ArrayList<>();
    for (T each : wanted) {
      requests.add(new Request<>(++lastId, given(each, "breakpoints")));
    }
    return requests;
  }
}
