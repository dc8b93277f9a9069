package linework.app.lsp;

import com.google.gson.Gson;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import linework.app.lsp.client.Client;
import linework.app.lsp.client.ClientSettings;
import linework.app.lsp.documents.Documents;
import linework.app.lsp.features.Commands;
import linework.app.lsp.features.DiagnosticsPublisher;
import linework.app.lsp.features.FenceCommand;
import linework.app.lsp.features.GradeCommand;
import linework.app.lsp.features.PreviewCommands;
import linework.app.lsp.features.RecordedRuns;
import linework.app.lsp.features.TextCommands;
import linework.app.rpc.Workers;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Builds the server's parts, and starts and ends the session with one client. */
public final class LineworkLanguageServer implements LanguageServer {
  private final Client client = new Client();
  private final ClientSettings settings;
  private final Documents documents = new Documents();
  private final Commands commands = new Commands();
  private final Lifecycle lifecycle;
  private final Workers workers;
  private final DiagnosticsPublisher diagnostics;
  private final RecordedRuns runs;
  private final PreviewCommands previews;
  private final TextDocumentService textDocuments;
  private final WorkspaceService workspace;

  @SuppressWarnings("NullAway.Init") // Connected before the first message is read.
  private Gson gson;

  LineworkLanguageServer(Lifecycle lifecycle, Workers workers, Charset encoding) {
    this.settings = new ClientSettings(encoding);
    this.lifecycle = lifecycle;
    this.workers = workers;
    diagnostics = new DiagnosticsPublisher(client, workers);
    runs = new RecordedRuns(client, settings, workers);
    previews = new PreviewCommands(client, settings, documents, diagnostics, runs);
    TextCommands.addTo(commands, client);
    previews.addTo(commands);
    FenceCommand.addTo(commands, settings);
    GradeCommand.addTo(commands, settings);
    textDocuments =
        new LineworkTextDocumentService(documents, client, settings, diagnostics, runs, workers);
    workspace = new LineworkWorkspaceService(documents, settings, commands, workers);
  }

  /**
   * @param gson the one that writes the messages
   */
  void connect(LanguageClient remote, Gson gson) {
    this.gson = gson;
    client.connect(remote);
    documents.listen(diagnostics);
    documents.listen(runs);
    documents.listen(previews);
    documents.listen(new WarmUp(client, settings, diagnostics, workers, gson));
    documents.listen(new HeapShrinker());
    settings.listen(runs::settingsChanged);
    settings.listen(previews::settingsChanged);
  }

  void close() {
    previews.close();
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored")
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    client.initialize(gson.toJsonTree(params.getCapabilities()));
    settings.initialize(params);
    lifecycle.initialized();
    // A parent that cannot be seen may live outside this container, so it does not count as dead.
    Optional.ofNullable(params.getProcessId())
        .flatMap(ProcessHandle::of)
        .ifPresent(parent -> parent.onExit().thenRun(this::exit));
    return CompletableFuture.completedFuture(
        new InitializeResult(
            AnnouncedCapabilities.to(client, commands.names()), new ServerInfo("Linework")));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    lifecycle.shutDown();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    lifecycle.exit();
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return textDocuments;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return workspace;
  }
}
