package linework.lsp;

import java.util.Optional;
import linework.ide.RenameException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Which feature answers which request. It runs on a worker. */
final class Features {
  private interface Feature {
    @Nullable Object answer(Document document, Params params) throws RenameException;
  }

  private final Session session;
  private final Explanations explanations;
  private final Completions completions;
  private final Symbols symbols;
  private final Actions actions;

  Features(Session session) {
    this.session = session;
    explanations = new Explanations(session);
    completions = new Completions(session);
    symbols = new Symbols(session);
    actions = new Actions(session);
  }

  /** The result of a request, which is null for a document that is not open. */
  @Nullable Object answer(String method, Params params) {
    return switch (method) {
      case "workspace/symbol" -> symbols.inWorkspace(params);
      case "completionItem/resolve" -> completions.resolve(params);
      default -> answer(feature(method), params);
    };
  }

  private static @Nullable Object answer(Feature feature, Params params) {

    Optional<Document> document = params.find("textDocument.uri");
    try {
      return document.isPresent() ? feature.answer(document.get(), params) : null;
    } catch (RenameException refusal) {
      throw Errors.failed(refusal.reason());
    }
  }

  private Feature feature(String method) {
    return switch (method) {
      case "textDocument/completion" -> completions::complete;
      case "textDocument/hover" -> explanations::hover;
      case "textDocument/signatureHelp" -> explanations::signatureHelp;
      case "textDocument/definition" -> Navigation::definition;
      case "textDocument/references" -> Navigation::references;
      case "textDocument/documentHighlight" -> Navigation::highlights;
      case "textDocument/selectionRange" -> Navigation::selectionRanges;
      case "textDocument/foldingRange" -> (document, params) -> Navigation.folds(document);
      case "textDocument/documentSymbol" -> (document, params) -> symbols.inDocument(document);
      case "textDocument/semanticTokens/full", "textDocument/semanticTokens/range" ->
          (document, params) -> Decorations.semanticTokens(document, params, session.settings());
      case "textDocument/inlayHint" -> Decorations::inlayHints;
      case "textDocument/documentColor" -> (document, params) -> Decorations.colors(document);
      case "textDocument/colorPresentation" -> Decorations::colorPresentations;
      case "textDocument/codeLens" -> (document, params) -> actions.lenses(document);
      case "textDocument/codeAction" -> actions::codeActions;
      case "textDocument/prepareRename" -> Changes::prepareRename;
      case "textDocument/rename" ->
          (document, params) -> Changes.rename(document, params, session.client());
      case "textDocument/formatting", "textDocument/rangeFormatting" -> Changes::format;
      default ->
          throw Errors.of(ResponseErrorCode.MethodNotFound, "There is no method `" + method + "`.");
    };
  }
}
