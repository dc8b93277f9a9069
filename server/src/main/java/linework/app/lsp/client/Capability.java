package linework.app.lsp.client;

import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.MarkupKind;

/** What a client may announce, of the things that change an answer. */
public enum Capability {
  APPLY_EDIT,
  VERSIONED_EDITS,
  SHOW_DOCUMENT,
  REFRESH_INLAY_HINTS,
  FADED_DIAGNOSTICS,
  RELATED_PLACES,
  SNIPPETS,
  LABEL_DETAILS,
  INSERT_OR_REPLACE,
  RESOLVED_DOCUMENTATION,
  MARKDOWN_IN_COMPLETIONS,
  SHARED_EDIT_RANGE,
  MARKDOWN_IN_HOVERS,
  MARKDOWN_IN_SIGNATURES,
  PARAMETER_OFFSETS,
  NESTED_SYMBOLS,
  ACTION_LITERALS,
  PREFERRED_ACTIONS,
  PREPARE_RENAME;

  boolean isIn(ClientCapabilities announced) {
    var all = Optional.of(announced);
    var text = all.map(it -> it.getTextDocument());
    var diagnostics = text.map(it -> it.getPublishDiagnostics());
    var item = text.map(it -> it.getCompletion()).map(it -> it.getCompletionItem());
    var signature = text.map(it -> it.getSignatureHelp()).map(it -> it.getSignatureInformation());
    Optional<Boolean> supported =
        switch (this) {
          case APPLY_EDIT -> all.map(it -> it.getWorkspace()).map(it -> it.getApplyEdit());
          case VERSIONED_EDITS ->
              all.map(it -> it.getWorkspace())
                  .map(it -> it.getWorkspaceEdit())
                  .map(it -> it.getDocumentChanges());
          case SHOW_DOCUMENT ->
              all.map(it -> it.getWindow())
                  .map(it -> it.getShowDocument())
                  .map(it -> it.isSupport());
          case REFRESH_INLAY_HINTS ->
              all.map(it -> it.getWorkspace())
                  .map(it -> it.getInlayHint())
                  .map(it -> it.getRefreshSupport());
          case FADED_DIAGNOSTICS ->
              diagnostics
                  .map(it -> it.getTagSupport())
                  .map(it -> it.getRight())
                  .map(it -> it.getValueSet())
                  .map(it -> it.contains(DiagnosticTag.Unnecessary));
          case RELATED_PLACES -> diagnostics.map(it -> it.getRelatedInformation());
          case SNIPPETS -> item.map(it -> it.getSnippetSupport());
          case LABEL_DETAILS -> item.map(it -> it.getLabelDetailsSupport());
          case INSERT_OR_REPLACE -> item.map(it -> it.getInsertReplaceSupport());
          case RESOLVED_DOCUMENTATION ->
              item.map(it -> it.getResolveSupport())
                  .map(it -> it.getProperties())
                  .map(it -> it.contains("documentation"));
          case MARKDOWN_IN_COMPLETIONS ->
              item.map(it -> it.getDocumentationFormat())
                  .map(it -> it.contains(MarkupKind.MARKDOWN));
          case SHARED_EDIT_RANGE ->
              text.map(it -> it.getCompletion())
                  .map(it -> it.getCompletionList())
                  .map(it -> it.getItemDefaults())
                  .map(it -> it.contains("editRange"));
          case MARKDOWN_IN_HOVERS ->
              text.map(it -> it.getHover())
                  .map(it -> it.getContentFormat())
                  .map(it -> it.contains(MarkupKind.MARKDOWN));
          case MARKDOWN_IN_SIGNATURES ->
              signature
                  .map(it -> it.getDocumentationFormat())
                  .map(it -> it.contains(MarkupKind.MARKDOWN));
          case PARAMETER_OFFSETS ->
              signature
                  .map(it -> it.getParameterInformation())
                  .map(it -> it.getLabelOffsetSupport());
          case NESTED_SYMBOLS ->
              text.map(it -> it.getDocumentSymbol())
                  .map(it -> it.getHierarchicalDocumentSymbolSupport());
          case ACTION_LITERALS ->
              text.map(it -> it.getCodeAction())
                  .map(it -> it.getCodeActionLiteralSupport() != null);
          case PREFERRED_ACTIONS ->
              text.map(it -> it.getCodeAction()).map(it -> it.getIsPreferredSupport());
          case PREPARE_RENAME -> text.map(it -> it.getRename()).map(it -> it.getPrepareSupport());
        };
    return supported.orElse(false);
  }
}
