package linework.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Collection;

/**
 * The answer to {@code initialize}. It is plain JSON, so that few classes load before it is sent.
 */
final class Capabilities {
  private static final String ANSWER =
      """
      {
        "serverInfo": {"name": "Linework"},
        "capabilities": {
          "positionEncoding": "utf-16",
          "textDocumentSync": {"openClose": true, "change": 2},
          "completionProvider": {"triggerCharacters": [".", "\\"", "'", "$"], "resolveProvider": true},
          "hoverProvider": true,
          "signatureHelpProvider": {"triggerCharacters": ["(", ",", ";"], "retriggerCharacters": [")"]},
          "definitionProvider": true,
          "referencesProvider": true,
          "documentHighlightProvider": true,
          "documentSymbolProvider": true,
          "workspaceSymbolProvider": true,
          "foldingRangeProvider": true,
          "selectionRangeProvider": true,
          "inlayHintProvider": true,
          "colorProvider": true,
          "codeLensProvider": {},
          "codeActionProvider": {"codeActionKinds": ["quickfix", "source.openPreview"]},
          "renameProvider": {"prepareProvider": true},
          "documentFormattingProvider": true,
          "documentRangeFormattingProvider": true,
          "semanticTokensProvider": {
            "full": true,
            "range": true,
            "legend": {
              "tokenTypes": [
                "variable", "parameter", "function", "method", "property", "struct", "enumMember",
                "keyword", "type", "number", "string", "operator", "comment"
              ],
              "tokenModifiers": ["declaration", "defaultLibrary"]
            }
          },
          "executeCommandProvider": {"commands": []},
          "workspace": {"workspaceFolders": {"supported": true, "changeNotifications": true}}
        }
      }
      """;

  private Capabilities() {}

  static JsonElement announce(Client client, Collection<String> commands) {
    JsonObject answer = JsonParser.parseString(ANSWER).getAsJsonObject();
    JsonObject capabilities = answer.getAsJsonObject("capabilities");
    // The protocol allows these options only toward a client that knows them.
    if (!client.announces("textDocument.codeAction.codeActionLiteralSupport")) {
      capabilities.addProperty("codeActionProvider", true);
    }
    if (!client.can("textDocument.rename.prepareSupport")) {
      capabilities.addProperty("renameProvider", true);
    }
    JsonArray names =
        capabilities.getAsJsonObject("executeCommandProvider").getAsJsonArray("commands");
    commands.forEach(names::add);
    return answer;
  }
}
