package linework.app.lsp.client;

import com.google.gson.JsonElement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import linework.app.lsp.documents.Document;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.features.ide.Prose;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The editor: what it says it can do, and what the server asks of it. */
public final class Client {
  private volatile Set<Capability> capabilities = Set.of();

  @SuppressWarnings("NullAway.Init") // Connected before the first message is read.
  private LanguageClient remote;

  public void connect(LanguageClient remote) {
    this.remote = remote;
  }

  public void initialize(JsonElement announced) {
    capabilities =
        Arrays.stream(Capability.values())
            .filter(capability -> capability.isIn(announced))
            .collect(Collectors.toSet());
  }

  public boolean supports(Capability capability) {
    return capabilities.contains(capability);
  }

  /** The prose as Markdown if the client has the capability, and else as plain text. */
  public MarkupContent markup(Capability markdown, Prose prose) {
    return supports(markdown)
        ? new MarkupContent(MarkupKind.MARKDOWN, prose.markdown())
        : new MarkupContent(MarkupKind.PLAINTEXT, prose.plainText());
  }

  /** Like {@link #markup}, for a field that also takes a bare string, or null for no prose. */
  public @Nullable Either<String, MarkupContent> documentation(Capability markdown, Prose prose) {
    if (prose.isEmpty()) {
      return null;
    }
    return supports(markdown)
        ? Either.forRight(markup(markdown, prose))
        : Either.forLeft(prose.plainText());
  }

  public void publish(PublishDiagnosticsParams diagnostics) {
    remote.publishDiagnostics(diagnostics);
  }

  /** Has the editor ask for its inlay hints again, if it can. */
  public void refreshInlayHints() {
    if (supports(Capability.REFRESH_INLAY_HINTS)) {
      var unused = remote.refreshInlayHints();
    }
  }

  public void showMessage(String message) {
    remote.showMessage(new MessageParams(MessageType.Info, message));
  }

  /** Opens an address in the user's browser, and tells whether that worked. */
  public CompletableFuture<Boolean> openInBrowser(String url) {
    ShowDocumentParams params = new ShowDocumentParams(url);
    params.setExternal(true);
    return show(params);
  }

  /** Selects a span in the editor, and tells whether that worked. */
  public CompletableFuture<Boolean> select(Document document, Span span, boolean takeFocus) {
    ShowDocumentParams params = new ShowDocumentParams(document.uri());
    params.setSelection(document.range(span));
    params.setTakeFocus(takeFocus);
    return show(params);
  }

  /** Edits a document as one undo step with that label, and tells whether that worked. */
  public CompletableFuture<Boolean> apply(String label, Document document, List<Edit> edits) {
    return supports(Capability.APPLY_EDIT)
        ? remote
            .applyEdit(new ApplyWorkspaceEditParams(edit(document, edits), label))
            .handle((answer, failure) -> answer != null && answer.isApplied())
        : CompletableFuture.completedFuture(false);
  }

  /**
   * Edits in the form that the client prefers: one that it can refuse once the text has changed.
   */
  public WorkspaceEdit edit(Document document, List<Edit> edits) {
    if (!supports(Capability.VERSIONED_EDITS)) {
      return new WorkspaceEdit(Map.of(document.uri(), document.edits(edits)));
    }
    var version = new VersionedTextDocumentIdentifier(document.uri(), document.version());
    var changes =
        document.edits(edits).stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList();
    return new WorkspaceEdit(List.of(Either.forLeft(new TextDocumentEdit(version, changes))));
  }

  private CompletableFuture<Boolean> show(ShowDocumentParams params) {
    return supports(Capability.SHOW_DOCUMENT)
        ? remote
            .showDocument(params)
            .handle((answer, failure) -> answer != null && answer.isSuccess())
        : CompletableFuture.completedFuture(false);
  }
}
