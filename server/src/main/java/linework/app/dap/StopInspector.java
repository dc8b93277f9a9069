package linework.app.dap;

import static linework.app.dap.LineworkDebugAdapter.given;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.backend.jvm.Value;
import linework.base.command.Refusal;
import linework.base.source.Diagnostic;
import linework.base.source.Position;
import linework.features.debug.Evaluation;
import linework.features.debug.StoppedProgram;
import linework.features.debug.StoppedProgram.Frame;
import linework.features.debug.StoppedProgram.Item;
import linework.run.replay.VariableId;
import org.eclipse.lsp4j.debug.DataBreakpointAccessType;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateArgumentsContext;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopePresentationHint;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesArgumentsFilter;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.jspecify.annotations.Nullable;

/** Answers questions about one stop, and keeps the numbers by which the client refers to things. */
final class StopInspector {
  final StoppedProgram program;

  private final DebugSession session;
  private final List<Frame> frames;
  private final IntSupplier references;
  private final Map<Integer, List<Item>> scopes = new HashMap<>();
  private final Map<Integer, Item> values = new HashMap<>();

  /** {@code references} never repeats a number, so a reference from an earlier stop is refused. */
  StopInspector(DebugSession session, StoppedProgram program, IntSupplier references) {
    this.session = session;
    this.program = program;
    this.frames = program.frames();
    this.references = references;
  }

  StackTraceResponse stackTrace(StackTraceArguments wanted) {
    StackTraceResponse response = new StackTraceResponse();
    response.setTotalFrames(frames.size());
    response.setStackFrames(
        IntStream.range(start(wanted.getStartFrame()), frames.size())
            .limit(count(wanted.getLevels()))
            .mapToObj(this::stackFrame)
            .toArray(StackFrame[]::new));
    return response;
  }

  ScopesResponse scopes(int frameId) {
    ScopesResponse response = new ScopesResponse();
    response.setScopes(
        program.scopes(frame(frameId)).stream().map(this::scope).toArray(Scope[]::new));
    return response;
  }

  VariablesResponse variables(VariablesArguments wanted) {
    int start = start(wanted.getStart());
    int count = count(wanted.getCount());
    List<Item> scope = scopes.get(wanted.getVariablesReference());
    Item whole = values.get(wanted.getVariablesReference());
    Stream<Item> items;
    if (scope != null) {
      items = scope.stream().skip(start).limit(count);
    } else if (whole != null) {
      items = program.parts(whole, start, count).stream();
    } else {
      throw Refusal.ofArgument("variablesReference", "one that was given at this stop");
    }
    VariablesArgumentsFilter unwanted =
        whole != null && isPaged(whole.value())
            ? VariablesArgumentsFilter.NAMED
            : VariablesArgumentsFilter.INDEXED;
    VariablesResponse response = new VariablesResponse();
    response.setVariables(
        wanted.getFilter() == unwanted
            ? new Variable[0]
            : items.map(this::variable).toArray(Variable[]::new));
    return response;
  }

  EvaluateResponse evaluate(EvaluateArguments asked) {
    Frame frame = asked.getFrameId() == null ? null : frame(asked.getFrameId());
    Evaluation evaluation = program.evaluate(frame, given(asked.getExpression(), "expression"));
    if (evaluation.hasEffects() && EvaluateArgumentsContext.REPL.equals(asked.getContext())) {
      session.tell("This ran on a copy, so the program is as it was.");
    }
    EvaluateResponse response = new EvaluateResponse();
    response.setResult(evaluation.text());
    Value value = evaluation.value();
    if (value != null) {
      if (EvaluateArgumentsContext.CLIPBOARD.equals(asked.getContext())) {
        response.setResult(value.wholeText());
      }
      // A part's code, such as `p.x`, is sure to be right only if the expression is a plain name.
      String code = asked.getExpression().strip();
      String name = code.matches("\\w+") ? code : null;
      response.setVariablesReference(referenceTo(new Item(code, "", value, null, name)));
      response.setIndexedVariables(isPaged(value) ? value.size() : null);
    }
    return response;
  }

  ExceptionInfoResponse exceptionInfo() {
    Diagnostic error = program.failure();
    if (error == null) {
      throw Refusal.because("The program has not stopped at an error.");
    }
    ExceptionInfoResponse response = new ExceptionInfoResponse();
    response.setExceptionId(error.code().id());
    response.setDescription(error.messageAndHelp());
    response.setBreakMode(ExceptionBreakMode.ALWAYS);
    return response;
  }

  DataBreakpointInfoResponse dataBreakpointInfo(
      DataBreakpointInfoArguments asked, Function<VariableId, String> dataIds) {
    String name = given(asked.getName(), "name");
    DataBreakpointInfoResponse response = new DataBreakpointInfoResponse();
    response.setDescription("Only a whole variable of the program can be watched.");
    findVariable(asked.getVariablesReference(), asked.getFrameId(), name)
        .ifPresent(
            variable -> {
              response.setDataId(dataIds.apply(variable));
              response.setDescription(name);
              response.setAccessTypes(
                  new DataBreakpointAccessType[] {DataBreakpointAccessType.WRITE});
            });
    return response;
  }

  /** The variable of a name in a scope, or else in a frame, or else among the globals. */
  private Optional<VariableId> findVariable(
      @Nullable Integer reference, @Nullable Integer frameId, String name) {
    if (reference != null && reference > 0) {
      return scopes.getOrDefault(reference, List.of()).stream()
          .filter(item -> item.name().equals(name))
          .findFirst()
          .map(Item::variable);
    }
    if (frameId == null) {
      return session.debuggee.global(name);
    }
    return program.scopes(frame(frameId)).stream()
        .flatMap(scope -> scope.items().stream())
        .filter(item -> name.equals(item.expression()))
        .findFirst()
        .map(Item::variable);
  }

  /** Frames are numbered from 1, the innermost first. */
  private Frame frame(int id) {
    int index = id - 1;
    if (index < 0 || index >= frames.size()) {
      throw Refusal.ofArgument("frameId", "that of a frame of this stop");
    }
    return frames.get(index);
  }

  private StackFrame stackFrame(int index) {
    Frame frame = frames.get(index);
    Position start = session.debuggee.source().position(frame.span().start());
    StackFrame result = new StackFrame();
    result.setId(index + 1);
    result.setName(frame.name());
    result.setSource(session.source());
    result.setLine(session.conventions.line(start));
    result.setColumn(session.conventions.column(start));
    return result;
  }

  private Scope scope(StoppedProgram.Scope scope) {
    Scope result = new Scope();
    result.setName(scope.name());
    result.setPresentationHint(scope.isLocal() ? ScopePresentationHint.LOCALS : null);
    result.setVariablesReference(references.getAsInt());
    scopes.put(result.getVariablesReference(), scope.items());
    return result;
  }

  private Variable variable(Item item) {
    Variable result = new Variable();
    result.setName(item.name());
    result.setValue(item.value().text());
    result.setType(item.type().isEmpty() ? null : item.type());
    result.setEvaluateName(item.expression());
    result.setVariablesReference(referenceTo(item));
    result.setIndexedVariables(isPaged(item.value()) ? item.value().size() : null);
    return result;
  }

  private int referenceTo(Item item) {
    if (item.value().size() == 0) {
      return 0;
    }
    int reference = references.getAsInt();
    values.put(reference, item);
    return reference;
  }

  /** Only a map can be large. */
  private static boolean isPaged(Value value) {
    return value.type().isMap();
  }

  private static int start(@Nullable Integer given) {
    return given == null ? 0 : Math.max(0, given);
  }

  private static int count(@Nullable Integer given) {
    return given == null || given <= 0 ? Integer.MAX_VALUE : given;
  }
}
