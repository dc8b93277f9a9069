package linework.app.dap;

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
import linework.run.replay.VariableId;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.DataBreakpoint;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.jspecify.annotations.Nullable;

/** The breakpoints that the client has asked for. They outlast a restart, and are placed anew. */
final class RequestedBreakpoints {
  private record Request<T>(int id, T wanted) {}

  /** The breakpoints for the debugger, and what to tell the client of each request, by its id. */
  record Placed(Breakpoints breakpoints, Map<Integer, Breakpoint> answers) {
    Breakpoint[] answersFor(List<Integer> ids) {
      return ids.stream()
          .map(id -> answers.getOrDefault(id, refused(id, "another program is being debugged")))
          .toArray(Breakpoint[]::new);
    }
  }

  private final Map<String, List<Request<SourceBreakpoint>>> byFile = new HashMap<>();
  private List<Request<DataBreakpoint>> onData = List.of();
  private final Map<String, VariableId> locals = new HashMap<>();
  private int lastId;

  /** Replaces those of a file, and gives their ids. */
  List<Integer> set(String file, SourceBreakpoint[] wanted) {
    List<Request<SourceBreakpoint>> requests = numbered(wanted);
    byFile.keySet().removeIf(other -> ClientConventions.isSameFile(file, other));
    byFile.put(file, requests);
    return requests.stream().map(Request::id).toList();
  }

  List<Integer> set(DataBreakpoint[] wanted) {
    onData = numbered(wanted);
    return onData.stream().map(Request::id).toList();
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

  /**
   * Places them in a program. Lines are those of the newest text, which may not be the program's.
   */
  Placed place(Debuggee debuggee, String newestText, ClientConventions conventions) {
    Map<Integer, Breakpoint> answers = new HashMap<>();
    List<Breakpoints.AtCode> atCode = new ArrayList<>();
    Source newest = new Source(newestText);
    for (Request<SourceBreakpoint> request : requestsIn(debuggee.launch().program())) {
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
    List<Breakpoints.OnVariable> onVariables = new ArrayList<>();
    for (Request<DataBreakpoint> request : onData) {
      try {
        onVariables.add(onVariable(request, debuggee));
        answers.put(request.id, verified(request.id));
      } catch (Refusal why) {
        answers.put(request.id, refused(request.id, why.getMessage()));
      }
    }
    return new Placed(new Breakpoints(atCode, onVariables), answers);
  }

  static Breakpoint refused(int id, @Nullable String why) {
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
      requests.add(new Request<>(++lastId, LineworkDebugAdapter.given(each, "breakpoints")));
    }
    return requests;
  }
}
