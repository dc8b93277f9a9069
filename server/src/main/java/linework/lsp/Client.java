package linework.lsp;

import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import linework.ide.Prose;
import linework.source.Edit;
import linework.source.Span;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** The editor: what it says it can do, and what the server asks of it. */
final class Client {
  private final Endpoint remote;
  private volatile Params capabilities = Params.of(null, Map.of());

  Client(Endpoint remote) {
    this.remote = remote;
  }

  void initialize(Params announced) {
    capabilities = announced;
  }

  /** Whether the capability at that path, such as {@code workspace.applyEdit}, is true. */
  boolean can(String path) {
    return capabilities.get(path).equals(new JsonPrimitive(true));
  }

  /** Whether there is any capability at that path. */
  boolean announces(String path) {
    return capabilities.has(path);
  }

  boolean lists(String path, Object item) {
    return capabilities.strings(path).contains(item.toString());
  }

  /** Markdown if the list of formats at that path has it, and else plain text. */
  MarkupContent markup(String formats, String languageId, Prose prose) {
    return lists(formats, MarkupKind.MARKDOWN)
        ? new MarkupContent(MarkupKind.MARKDOWN, prose.toMarkdown(languageId))
        : new MarkupContent(MarkupKind.PLAINTEXT, prose.toPlainText());
  }

  /** The same where the protocol also allows a bare string, or nothing. */
  @Nullable Either<String, MarkupContent> documentation(
      String formats, String languageId, Prose prose) {
    if (prose.isEmpty()) {
      return null;
    }
    return announces(formats)
        ? Either.forRight(markup(formats, languageId, prose))
        : Either.forLeft(prose.toPlainText());
  }

  void notify(String method, Object params) {
    remote.notify(method, params);
  }

  void log(String message) {
    notify("window/logMessage", new MessageParams(MessageType.Warning, message));
  }

  void showMessage(MessageType type, String message) {
    notify("window/showMessage", new MessageParams(type, message));
  }

  /** Opens an address in the user's browser, and tells whether that worked. */
  CompletableFuture<Boolean> openInBrowser(String url) {
    ShowDocumentParams params = new ShowDocumentParams(url);
    params.setExternal(true);
    return show(params);
  }

  /** Selects a span in the editor, and tells whether that worked. */
  CompletableFuture<Boolean> select(Document document, Span span, boolean takeFocus) {
    ShowDocumentParams params = new ShowDocumentParams(document.uri());
    params.setSelection(document.range(span));
    params.setTakeFocus(takeFocus);
    return show(params);
  }

  /** Edits a document as one undo step with that label, and tells whether that worked. */
  CompletableFuture<Boolean> apply(String label, Document document, List<Edit> edits) {
    return ask(
        "workspace.applyEdit",
        "workspace/applyEdit",
        new ApplyWorkspaceEditParams(edit(document, edits), label),
        "applied");
  }

  /**
   * Edits in the form that the client prefers: one that it can refuse once the text has changed.
   */
  WorkspaceEdit edit(Document document, List<Edit> edits) {
    if (!can("workspace.workspaceEdit.documentChanges")) {
      return new WorkspaceEdit(Map.of(document.uri(), document.edits(edits)));
    }
    var version = new VersionedTextDocumentIdentifier(document.uri(), document.version());
    var changes =
        document.edits(edits).stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList();
    return new WorkspaceEdit(List.of(Either.forLeft(new TextDocumentEdit(version, changes))));
  }

  private CompletableFuture<Boolean> show(ShowDocumentParams params) {
    return ask("window.showDocument.support", "window/showDocument", params, "success");
  }

  private CompletableFuture<Boolean> ask(
      String capability, String method, Object params, String verdict) {
    if (!can(capability)) {
      return CompletableFuture.completedFuture(false);
    }
    return remote
        .request(method, params)
        .thenApply(answer -> Params.of(answer, Map.of()).flag(verdict, false))
        .exceptionally(failure -> false);
  }
}
