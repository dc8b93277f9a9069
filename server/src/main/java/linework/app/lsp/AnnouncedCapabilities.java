package linework.app.lsp;

import java.util.List;
import linework.app.lsp.client.Capability;
import linework.app.lsp.client.Client;
import linework.app.lsp.features.CodeActions;
import linework.app.lsp.features.Decorations;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the server tells a client that it can do. */
final class AnnouncedCapabilities {
  private AnnouncedCapabilities() {}

  static ServerCapabilities to(Client client, List<String> commands) {
    var server = new ServerCapabilities();
    server.setPositionEncoding(PositionEncodingKind.UTF16);
    var sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    server.setTextDocumentSync(sync);
    server.setCompletionProvider(new CompletionOptions(true, List.of(".", "\"", "'", "$")));
    server.setHoverProvider(true);
    server.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",", ";"), List.of(")")));
    server.setDefinitionProvider(true);
    server.setReferencesProvider(true);
    server.setDocumentHighlightProvider(true);
    server.setDocumentSymbolProvider(true);
    server.setWorkspaceSymbolProvider(true);
    server.setFoldingRangeProvider(true);
    server.setSelectionRangeProvider(true);
    server.setInlayHintProvider(true);
    server.setInlineValueProvider(true);
    server.setColorProvider(true);
    server.setCodeLensProvider(new CodeLensOptions());
    server.setDocumentFormattingProvider(true);
    server.setDocumentRangeFormattingProvider(true);
    server.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Decorations.LEGEND, true, true));
    server.setExecuteCommandProvider(new ExecuteCommandOptions(commands));
    var folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    server.setWorkspace(new WorkspaceServerCapabilities(folders));
    // The protocol allows these options only toward a client that knows them.
    server.setCodeActionProvider(
        client.supports(Capability.ACTION_LITERALS)
            ? Either.forRight(new CodeActionOptions(CodeActions.KINDS))
            : Either.forLeft(true));
    server.setRenameProvider(
        client.supports(Capability.PREPARE_RENAME)
            ? Either.forRight(new RenameOptions(true))
            : Either.forLeft(true));
    return server;
  }
}
