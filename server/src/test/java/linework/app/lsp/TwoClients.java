package linework.app.lsp;

import static linework.app.lsp.ServerProcess.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import linework.base.source.Position;
import linework.base.source.Source;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** A server for a client that announces everything, and one for a client that announces little. */
abstract class TwoClients {
  static final String EVERYTHING =
      """
      {
        workspace: {workspaceEdit: {documentChanges: true}},
        textDocument: {
          publishDiagnostics: {relatedInformation: true, tagSupport: {valueSet: [1, 2]}},
          completion: {
            completionList: {itemDefaults: [editRange]},
            completionItem: {
              snippetSupport: true, insertReplaceSupport: true,
              documentationFormat: [markdown], resolveSupport: {properties: [documentation]}
            }
          },
          hover: {contentFormat: ['markdown', 'plaintext']},
          signatureHelp: {signatureInformation: {parameterInformation: {labelOffsetSupport: true}}},
          documentSymbol: {hierarchicalDocumentSymbolSupport: true},
          codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}}},
          rename: {prepareSupport: true}
        }
      }
      """;

  @TempDir static Path workspace;
  static ServerProcess rich;
  static ServerProcess plain;
  static JsonElement announced;
  private static int opened;

  @BeforeAll
  static void start() {
    rich = new ServerProcess();
    plain =
        ServerProcess.initialized(
            "{capabilities: {workspace: {applyEdit: true}}}", "-Duser.language=tr");
    announced =
        rich.request(
            "initialize",
            Map.of(
                "capabilities", json(EVERYTHING),
                "workspaceFolders", List.of(Map.of("uri", workspace.toUri().toString())),
                "initializationOptions",
                    json(
                        "{previewCommand: 'mine', signatureHelpCommand: hints, highlightsSyntax: true}")));
  }

  @AfterAll
  static void stop() {
    rich.close();
    plain.close();
  }

  static JsonElement ask(
      ServerProcess server, String method, String language, String text, String... fields) {
    return server.result(send(server, method, language, text, fields));
  }

  /** Opens the text, and asks about the position or the empty range at its caret. */
  static int send(
      ServerProcess server, String method, String language, String text, String... fields) {
    Position caret = new Source(text).position(Math.max(0, text.indexOf('‸')));
    JsonObject params =
        json(ProtocolTest.at(
                open(server, language, text.replace("‸", "")), caret.line(), caret.column()))
            .getAsJsonObject();
    params.add("range", json(range(caret.line(), caret.column(), caret.column())));
    params.add("options", json("{tabSize: 4, insertSpaces: true}"));
    params.add("context", new JsonObject());
    params.asMap().putAll(json("{" + String.join(",", fields) + "}").getAsJsonObject().asMap());
    // What the protocol requires of a code action's context, and of a completion's or a
    // signature's.
    Map<String, JsonElement> context = params.getAsJsonObject("context").asMap();
    context.putIfAbsent("diagnostics", json("[]"));
    context.putIfAbsent("triggerKind", json(context.containsKey("triggerCharacter") ? 2 : 1));
    return server.send("textDocument/" + method, params);
  }

  static String open(ServerProcess server, String language, String text) {
    String uri = "untitled:" + ++opened;
    server.open(uri, language, text);
    return uri;
  }

  static String range(int line, int from, int to) {
    return "{start: {line: %d, character: %d}, end: {line: %d, character: %d}}"
        .formatted(line, from, line, to);
  }

  static JsonElement item(JsonElement list, String label) {
    return get(list, "items").getAsJsonArray().asList().stream()
        .filter(item -> get(item, "label").getAsString().equals(label))
        .findFirst()
        .orElseThrow();
  }

  static JsonElement get(JsonElement json, String path) {
    JsonElement value = json;
    for (String step : path.split("\\.", -1)) {
      value =
          value.isJsonArray()
              ? value.getAsJsonArray().get(Integer.parseInt(step))
              : value.getAsJsonObject().get(step);
      assertThat(value).as("%s in %s", path, json).isNotNull();
    }
    return value;
  }
}
