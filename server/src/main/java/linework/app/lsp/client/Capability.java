package linework.app.lsp.client;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/** What a client may announce, of the things that change an answer. */
public enum Capability {
  APPLY_EDIT("workspace.applyEdit"),
  VERSIONED_EDITS("workspace.workspaceEdit.documentChanges"),
  SHOW_DOCUMENT("window.showDocument.support"),
  REFRESH_INLAY_HINTS("workspace.inlayHint.refreshSupport"),
  /** The protocol's tag 1 is "unnecessary". */
  FADED_DIAGNOSTICS("textDocument.publishDiagnostics.tagSupport.valueSet.1"),
  RELATED_PLACES("textDocument.publishDiagnostics.relatedInformation"),
  SNIPPETS("textDocument.completion.completionItem.snippetSupport"),
  LABEL_DETAILS("textDocument.completion.completionItem.labelDetailsSupport"),
  INSERT_OR_REPLACE("textDocument.completion.completionItem.insertReplaceSupport"),
  RESOLVED_DOCUMENTATION(
      "textDocument.completion.completionItem.resolveSupport.properties.documentation"),
  MARKDOWN_IN_COMPLETIONS("textDocument.completion.completionItem.documentationFormat.markdown"),
  SHARED_EDIT_RANGE("textDocument.completion.completionList.itemDefaults.editRange"),
  MARKDOWN_IN_HOVERS("textDocument.hover.contentFormat.markdown"),
  MARKDOWN_IN_SIGNATURES(
      "textDocument.signatureHelp.signatureInformation.documentationFormat.markdown"),
  PARAMETER_OFFSETS(
      "textDocument.signatureHelp.signatureInformation.parameterInformation.labelOffsetSupport"),
  NESTED_SYMBOLS("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport"),
  ACTION_LITERALS("textDocument.codeAction.codeActionLiteralSupport"),
  PREFERRED_ACTIONS("textDocument.codeAction.isPreferredSupport"),
  PREPARE_RENAME("textDocument.rename.prepareSupport");

  /** The way through the client's capabilities to a flag, to options, or to an item of a list. */
  private final String path;

  Capability(String path) {
    this.path = path;
  }

  boolean isIn(JsonElement announced) {
    JsonElement found = announced;
    for (String step : path.split("\\.", -1)) {
      if (found instanceof JsonArray list) {
        return list.asList().stream()
            .anyMatch(item -> !item.isJsonNull() && item.getAsString().equals(step));
      }
      found = found instanceof JsonObject object ? object.get(step) : null;
    }
    return found instanceof JsonObject || new JsonPrimitive(true).equals(found);
  }
}
