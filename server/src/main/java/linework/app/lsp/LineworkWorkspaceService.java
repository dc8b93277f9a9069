package linework.app.lsp;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import linework.app.lsp.client.ClientSettings;
import linework.app.lsp.documents.Document;
import linework.app.lsp.documents.Documents;
import linework.app.lsp.features.Commands;
import linework.app.lsp.features.Symbols;
import linework.app.rpc.Workers;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The messages about the whole workspace: commands, the search for symbols, and settings. */
final class LineworkWorkspaceService implements WorkspaceService {
  private final Symbols symbols;
  private final Documents documents;
  private final ClientSettings settings;
  private final Commands commands;
  private final Workers workers;

  LineworkWorkspaceService(
      Documents documents, ClientSettings settings, Commands commands, Workers workers) {
    this.symbols = new Symbols(settings.encoding());
    this.documents = documents;
    this.settings = settings;
    this.commands = commands;
    this.workers = workers;
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    Map<String, Document> open = documents.snapshot();
    return workers.start(() -> commands.execute(params, open));
  }

  @Override
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams params) {
    Map<String, Document> open = documents.snapshot();
    return workers.start(
        () -> Either.forLeft(symbols.search(params.getQuery(), open, settings.folders())));
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    settings.change(params.getSettings());
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    settings.changeFolders(params.getEvent());
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}
}
