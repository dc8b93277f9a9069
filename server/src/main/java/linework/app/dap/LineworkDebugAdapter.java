package linework.app.dap;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.reflect.TypeToken;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import linework.base.command.Refusal;
import linework.features.debug.Debugger.Move;
import linework.features.debug.Launch;
import linework.features.debug.StoppedProgram;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.RestartArguments;
import org.eclipse.lsp4j.debug.ReverseContinueArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepBackArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.Thread;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethodProvider;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.jspecify.annotations.Nullable;

/**
 * Takes a client's requests, one at a time. It passes those about launching to {@link Launches},
 * and those about a stop to a {@link StopInspector}.
 */
public final class LineworkDebugAdapter
    implements IDebugProtocolServer, JsonRpcMethodProvider, AutoCloseable {
  /** Keeps all of a restart's launch arguments. LSP4J's class keeps only the protocol's own. */
  static final class Relaunch extends RestartArguments {
    final @Nullable JsonObject launch;

    Relaunch(JsonObject restart) {
      this.launch = restart.get("arguments") instanceof JsonObject given ? given : null;
    }
  }

  private final boolean realFiles;
  private final Charset encoding;
  private final Queue<Runnable> afterResponse = new ArrayDeque<>();
  private @Nullable DebugClient client;
  private @Nullable Launches launches;
  private @Nullable StopInspector inspector;
  private boolean disconnected;

  LineworkDebugAdapter(boolean realFiles, Charset encoding) {
    this.encoding = encoding;
    this.realFiles = realFiles;
  }

  /** LSP4J would read the numbers of a launch as doubles, and round a large seed. */
  @Override
  public Map<String, JsonRpcMethod> supportedMethods() {
    var methods = new HashMap<>(ServiceEndpoints.getSupportedMethods(getClass()));
    var fields = TypeToken.getParameterized(Map.class, String.class, JsonElement.class);
    methods.put("launch", JsonRpcMethod.request("launch", Void.class, fields.getType()));
    return methods;
  }

  void connect(DebugClient remote) {
    client = remote;
  }

  /** Runs what must follow the response. A step's {@code stopped} event must not come before it. */
  void afterResponse() {
    while (!afterResponse.isEmpty()) {
      afterResponse.remove().run();
    }
  }

  boolean isDisconnected() {
    return disconnected;
  }

  @Override
  public void close() {
    DebugSession session = launches == null ? null : launches.session();
    if (session != null) {
      session.debugger.close();
    }
  }

  @Override
  public CompletableFuture<Capabilities> initialize(InitializeRequestArguments args) {
    DebugConsole console = new DebugConsole(client(), ClientConventions.of(args));
    launches = new Launches(console, new LaunchArguments(encoding), realFiles, afterResponse::add);
    Capabilities offered = new Capabilities();
    offered.setSupportsConfigurationDoneRequest(true);
    offered.setSupportsConditionalBreakpoints(true);
    offered.setSupportsHitConditionalBreakpoints(true);
    offered.setSupportsLogPoints(true);
    offered.setSupportsDataBreakpoints(true);
    offered.setSupportsStepBack(true);
    offered.setSupportsRestartRequest(true);
    offered.setSupportsTerminateRequest(true);
    offered.setSupportsEvaluateForHovers(true);
    offered.setSupportsClipboardContext(true);
    offered.setSupportsExceptionInfoRequest(true);
    offered.setSupportsDelayedStackTraceLoading(true);
    afterResponse.add(client()::initialized);
    return completedFuture(offered);
  }

  @Override
  public CompletableFuture<Void> launch(Map<String, Object> args) {
    launches().launch(new Gson().toJsonTree(args).getAsJsonObject());
    return done();
  }

  @Override
  public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments args) {
    launches().configurationDone();
    return done();
  }

  @JsonRequest("linework/update")
  public CompletableFuture<Void> update(JsonObject fields) {
    launches().update(session(), fields);
    return done();
  }

  @Override
  public CompletableFuture<Void> restart(RestartArguments args) {
    launches().restart(((Relaunch) args).launch);
    return done();
  }

  @Override
  public CompletableFuture<Void> terminate(TerminateArguments args) {
    session().debugger.close();
    afterResponse.add(() -> client().terminated(new TerminatedEventArguments()));
    return done();
  }

  @Override
  public CompletableFuture<Void> disconnect(DisconnectArguments args) {
    disconnected = true;
    close();
    return done();
  }

  @Override
  public CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments args) {
    launches().noticeEdit();
    SetBreakpointsResponse response = new SetBreakpointsResponse();
    response.setBreakpoints(
        launches().breakpoints.set(args, launches().session(), launches().console.conventions()));
    return completedFuture(response);
  }

  @Override
  public CompletableFuture<DataBreakpointInfoResponse> dataBreakpointInfo(
      DataBreakpointInfoArguments args) {
    return completedFuture(inspector().dataBreakpointInfo(args, launches().breakpoints::dataId));
  }

  @Override
  public CompletableFuture<SetDataBreakpointsResponse> setDataBreakpoints(
      SetDataBreakpointsArguments args) {
    SetDataBreakpointsResponse response = new SetDataBreakpointsResponse();
    response.setBreakpoints(launches().breakpoints.set(args, launches().session()));
    return completedFuture(response);
  }

  @Override
  public CompletableFuture<ContinueResponse> continue_(ContinueArguments args) {
    return move(Move.CONTINUE).thenApply(unused -> new ContinueResponse());
  }

  @Override
  public CompletableFuture<Void> next(NextArguments args) {
    return move(Move.STEP_OVER);
  }

  @Override
  public CompletableFuture<Void> stepIn(StepInArguments args) {
    return move(Move.STEP_IN);
  }

  @Override
  public CompletableFuture<Void> stepOut(StepOutArguments args) {
    return move(Move.STEP_OUT);
  }

  @Override
  public CompletableFuture<Void> stepBack(StepBackArguments args) {
    return move(Move.STEP_BACK);
  }

  @Override
  public CompletableFuture<Void> reverseContinue(ReverseContinueArguments args) {
    return move(Move.REVERSE_CONTINUE);
  }

  @Override
  public CompletableFuture<Void> pause(PauseArguments args) {
    afterResponse.add(session().debugger::pause);
    return done();
  }

  @Override
  public CompletableFuture<ThreadsResponse> threads() {
    DebugSession session = launches().session();
    Thread thread = new Thread();
    thread.setId(DebugSession.THREAD);
    thread.setName(session == null ? "program" : Launch.nameOf(session.program()));
    ThreadsResponse response = new ThreadsResponse();
    response.setThreads(new Thread[] {thread});
    return completedFuture(response);
  }

  @Override
  public CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments args) {
    launches().noticeEdit();
    return completedFuture(inspector().stackTrace(args));
  }

  @Override
  public CompletableFuture<ScopesResponse> scopes(ScopesArguments args) {
    return completedFuture(inspector().scopes(args.getFrameId()));
  }

  @Override
  public CompletableFuture<VariablesResponse> variables(VariablesArguments args) {
    return completedFuture(inspector().variables(args));
  }

  @Override
  public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments args) {
    return completedFuture(inspector().evaluate(args));
  }

  @Override
  public CompletableFuture<ExceptionInfoResponse> exceptionInfo(ExceptionInfoArguments args) {
    return completedFuture(inspector().exceptionInfo());
  }

  @Override
  public CompletableFuture<SourceResponse> source(SourceArguments args) {
    SourceResponse response = new SourceResponse();
    response.setContent(session().debuggee.source().text());
    return completedFuture(response);
  }

  /** LSP4J's classes say that a field is required, but Gson leaves a missing one null. */
  static <T> T given(@Nullable T argument, String name) {
    if (argument == null) {
      throw Refusal.ofArgument(name, "given");
    }
    return argument;
  }

  private CompletableFuture<Void> move(Move move) {
    DebugSession running = session();
    // This refuses a move while the program runs.
    var unused = running.debugger.stoppedProgram();
    launches().noticeEdit();
    afterResponse.add(() -> running.debugger.move(move));
    return done();
  }

  private StopInspector inspector() {
    StoppedProgram program = session().debugger.stoppedProgram();
    if (inspector == null || !inspector.program.equals(program)) {
      inspector = new StopInspector(session(), program, launches()::nextReference);
    }
    return inspector;
  }

  private DebugSession session() {
    DebugSession session = launches().session();
    if (session == null) {
      throw Refusal.because("No program has been launched.");
    }
    return session;
  }

  private Launches launches() {
    if (launches == null) {
      throw Refusal.because("The first request must be `initialize`.");
    }
    return launches;
  }

  private DebugClient client() {
    return Objects.requireNonNull(client);
  }

  @SuppressWarnings("NullAway") // Null is the only Void.
  private static CompletableFuture<Void> done() {
    return completedFuture(null);
  }
}
