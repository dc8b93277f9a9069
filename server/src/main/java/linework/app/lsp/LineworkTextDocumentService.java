package linework.app.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import linework.app.lsp.client.Client;
import linework.app.lsp.client.ClientSettings;
import linework.app.lsp.documents.Document;
import linework.app.lsp.documents.Documents;
import linework.app.lsp.features.CodeActions;
import linework.app.lsp.features.Completions;
import linework.app.lsp.features.Decorations;
import linework.app.lsp.features.DiagnosticsPublisher;
import linework.app.lsp.features.Navigation;
import linework.app.lsp.features.RecordedRuns;
import linework.app.lsp.features.Refactorings;
import linework.app.lsp.features.Symbols;
import linework.app.lsp.features.Tooltips;
import linework.app.rpc.Workers;
import linework.base.source.Span;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.ColorInformation;
import org.eclipse.lsp4j.ColorPresentation;
import org.eclipse.lsp4j.ColorPresentationParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentColorParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.InlineValue;
import org.eclipse.lsp4j.InlineValueParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The messages about one document, each handed to its feature. */
final class LineworkTextDocumentService implements TextDocumentService {
  private final Documents documents;
  private final Client client;
  private final ClientSettings settings;
  private final RecordedRuns runs;
  private final Workers workers;
  private final Completions completions;
  private final Tooltips tooltips;
  private final CodeActions actions;

  LineworkTextDocumentService(
      Documents documents,
      Client client,
      ClientSettings settings,
      DiagnosticsPublisher diagnostics,
      RecordedRuns runs,
      Workers workers) {
    this.documents = documents;
    this.client = client;
    this.settings = settings;
    this.runs = runs;
    this.workers = workers;
    completions = new Completions(client, settings);
    tooltips = new Tooltips(client, diagnostics);
    actions = new CodeActions(client, settings, diagnostics);
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    documents.open(params.getTextDocument());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    documents.change(params.getTextDocument(), params.getContentChanges());
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    documents.close(params.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {}

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params.getTextDocument(),
        document ->
            Either.forRight(
                completions.complete(document, params.getPosition(), params.getContext())));
  }

  @Override
  public CompletableFuture<CompletionItem> resolveCompletionItem(CompletionItem item) {
    return workers.start(() -> completions.resolve(item));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return answer(
        params.getTextDocument(),
        document -> tooltips.hover(document, params.getPosition(), () -> runs.of(document)));
  }

  @Override
  public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
    return answer(
        params.getTextDocument(),
        document -> tooltips.signatureHelp(document, params.getPosition()));
  }

  /** The answer is one location. The protocol allows that, but LSP4J's signature leaves it out. */
  @Override
  @SuppressWarnings("unchecked")
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    CompletableFuture<?> location =
        answer(
            params.getTextDocument(),
            document -> Navigation.definition(document, params.getPosition()));
    return (CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>)
        location;
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return answer(params.getTextDocument(), document -> Navigation.references(document, params));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    documents.moveCursor(params.getTextDocument().getUri(), params.getPosition());
    return answer(
        params.getTextDocument(),
        document -> Navigation.highlights(document, params.getPosition()));
  }

  @Override
  public CompletableFuture<List<SelectionRange>> selectionRange(SelectionRangeParams params) {
    return answer(
        params.getTextDocument(),
        document -> Navigation.selectionRanges(document, params.getPositions()));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return answer(params.getTextDocument(), Navigation::folds);
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(params.getTextDocument(), document -> Symbols.inDocument(document, client));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return answer(
        params.getTextDocument(),
        document -> Decorations.semanticTokens(document, document.source().whole(), settings));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensRange(SemanticTokensRangeParams params) {
    return answer(
        params.getTextDocument(),
        document ->
            Decorations.semanticTokens(document, document.span(params.getRange()), settings));
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return answer(
        params.getTextDocument(),
        document -> {
          Span range = document.span(params.getRange());
          List<InlayHint> hints = new ArrayList<>(Decorations.inlayHints(document, range));
          if (settings.showsValues()) {
            hints.addAll(Decorations.valueHints(document, range, runs));
          }
          return hints;
        });
  }

  @Override
  public CompletableFuture<List<InlineValue>> inlineValue(InlineValueParams params) {
    return answer(
        params.getTextDocument(),
        document ->
            Decorations.inlineValues(
                document, document.span(params.getContext().getStoppedLocation())));
  }

  @Override
  public CompletableFuture<List<ColorInformation>> documentColor(DocumentColorParams params) {
    return answer(params.getTextDocument(), Decorations::colors);
  }

  @Override
  public CompletableFuture<List<ColorPresentation>> colorPresentation(
      ColorPresentationParams params) {
    return answer(
        params.getTextDocument(), document -> Decorations.colorPresentations(document, params));
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return answer(params.getTextDocument(), actions::lenses);
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    documents.moveCursor(params.getTextDocument().getUri(), params.getRange().getStart());
    return answer(params.getTextDocument(), document -> actions.at(document, params));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return answer(
        params.getTextDocument(),
        document -> Either3.forFirst(Refactorings.prepareRename(document, params.getPosition())));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return answer(
        params.getTextDocument(),
        document -> client.edit(document, Refactorings.rename(document, params)));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return answer(
        params.getTextDocument(),
        document -> Refactorings.format(document, document.source().whole(), params.getOptions()));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> rangeFormatting(
      DocumentRangeFormattingParams params) {
    return answer(
        params.getTextDocument(),
        document ->
            Refactorings.format(document, document.span(params.getRange()), params.getOptions()));
  }

  /** Answers on a worker, from the text as it is now. A document that is not open gives null. */
  private <T> CompletableFuture<T> answer(
      TextDocumentIdentifier id, Function<Document, @Nullable T> feature) {
    Optional<Document> document = documents.newest(id.getUri());
    return workers.start(() -> document.isPresent() ? feature.apply(document.get()) : null);
  }
}
