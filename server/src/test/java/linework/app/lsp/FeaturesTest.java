package linework.app.lsp;

import static linework.app.lsp.ServerProcess.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import linework.features.ide.Highlight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The features that tell about code, on the wire. */
class FeaturesTest extends TwoClients {
  @Test
  void diagnosticsHaveTagsAndRelatedPlacesOnlyWhereAnnounced() {
    String text = "int idle; int main() { int a; int a; }";
    assertThat(rich.diagnostics(open(rich, "curve", text), 1).toString())
        .contains("\"tags\":[1]", "relatedInformation", "\"code\":\"duplicate-name\"", "help: ");
    assertThat(plain.diagnostics(open(plain, "curve", text), 1).toString())
        .contains("\"code\":\"duplicate-name\"")
        .doesNotContain("tags", "relatedInformation");
  }

  @Test
  void hoverIsMarkdownOnlyWhereAnnounced() {
    assertThat(get(ask(rich, "hover", "firefly", "‸a = 1  b = a"), "contents"))
        .isEqualTo(json("{kind: markdown, value: '```firefly\\na: int\\n```'}"));
    assertThat(get(ask(plain, "hover", "firefly", "‸a = 1  b = a"), "contents"))
        .isEqualTo(json("{kind: plaintext, value: 'a: int'}"));
  }

  @Test
  void completionHasSnippetsOnlyWhereAnnounced() {
    String text = "main(^) -> ^ {\r\n  w‸x\r\n}";
    JsonElement list = ask(rich, "completion", "strlang", text);
    assertThat(get(item(list, "write"), "textEditText").getAsString())
        .isEqualTo("write(${1:text})");
    assertThat(get(list, "itemDefaults.editRange"))
        .isEqualTo(json("{insert: %s, replace: %s}".formatted(range(1, 2, 3), range(1, 2, 4))));
    assertThat(get(item(list, "while"), "insertTextFormat").getAsInt()).isEqualTo(2);

    list = ask(plain, "completion", "strlang", text);
    assertThat(get(item(list, "write"), "textEdit"))
        .isEqualTo(json("{newText: write, range: %s}".formatted(range(1, 2, 4))));
    assertThat(get(item(list, "while"), "textEdit.newText").getAsString())
        .doesNotContain("$")
        .endsWith("\r\n  }");
  }

  @Test
  void documentationWaitsToBeAskedForOnlyWhereAnnounced() {
    String text = "// Twice as much.\nint twice(int n) { return 2 * n; } int main() { ‸ }";
    assertThat(
            get(item(ask(plain, "completion", "curve", text), "twice"), "documentation")
                .getAsString())
        .isEqualTo("Twice as much.");

    JsonElement item = item(ask(rich, "completion", "curve", text), "twice");
    assertThat(item.toString()).contains("int twice(int n)").doesNotContain("documentation");
    assertThat(
            get(rich.request("completionItem/resolve", item), "documentation.value").getAsString())
        .isEqualTo("Twice as much.");

    ask(rich, "completion", "firefly", "");
    assertThat(rich.request("completionItem/resolve", item)).isEqualTo(item);
  }

  @Test
  void aTriggerCharacterOpensOnlyANarrowList() {
    assertThat(
            get(
                    ask(
                        rich,
                        "completion",
                        "firefly",
                        "v = [1, 0]  a = v.‸",
                        "context: {triggerCharacter: '.'}"),
                    "items")
                .getAsJsonArray())
        .hasSize(2);
    assertThat(
            get(
                    ask(
                        rich,
                        "completion",
                        "strlang",
                        "main(^) -> ^ { $‸ }",
                        "context: {triggerCharacter: '$'}"),
                    "items")
                .getAsJsonArray())
        .isEmpty();
  }

  @Test
  void parametersAreOffsetsOnlyWhereAnnounced() {
    String text = "f(int a, int b) { } main() { f(1, ‸); }";
    JsonElement help = ask(rich, "signatureHelp", "frac", text);
    assertThat(get(help, "activeParameter").getAsInt()).isOne();
    assertThat(get(help, "signatures.0.parameters.1.label")).isEqualTo(json("[9, 14]"));
    assertThat(
            get(ask(plain, "signatureHelp", "frac", text), "signatures.0.parameters.1.label")
                .getAsString())
        .isEqualTo("int b");
  }

  @Test
  void symbolsNestOnlyWhereAnnounced() {
    String text = "int main() { int i; }";
    assertThat(get(ask(rich, "documentSymbol", "curve", text), "0.children.0.name").getAsString())
        .isEqualTo("i");
    assertThat(get(ask(plain, "documentSymbol", "curve", text), "1.containerName").getAsString())
        .isEqualTo("main");
  }

  @Test
  void highlightsTellReadsFromWritesAndReferencesMayOmitTheDeclaration() {
    String text = "‸a = 1  a = a + 1";
    assertThat(ask(rich, "documentHighlight", "firefly", text).getAsJsonArray())
        .map(found -> get(found, "kind").getAsInt())
        .containsExactly(3, 3, 2);
    assertThat(
            ask(rich, "references", "firefly", text, "context: {includeDeclaration: false}")
                .getAsJsonArray())
        .hasSize(2);
  }

  @Test
  void onlyTheInitializationOptionsNameCommands() {
    for (ServerProcess server : List.of(rich, plain)) {
      server.notify(
          "workspace/didChangeConfiguration",
          "{settings: {linework: {previewCommand: theirs, signatureHelpCommand: theirs}}}");
    }
    assertThat(get(ask(rich, "codeLens", "firefly", ""), "0.command.command").getAsString())
        .isEqualTo("mine");
    assertThat(get(ask(plain, "codeLens", "firefly", ""), "0.command.command").getAsString())
        .isEqualTo("linework.openPreview");
    String text = "main(^) -> ^ { w‸ }";
    assertThat(
            get(item(ask(rich, "completion", "strlang", text), "write"), "command.command")
                .getAsString())
        .isEqualTo("hints");
    assertThat(item(ask(plain, "completion", "strlang", text), "write").toString())
        .doesNotContain("command");
  }

  @Test
  void semanticTokensCoverNamesAloneForAClientWithAGrammar() {
    assertThat(
            get(
                ask(rich, "semanticTokens/full", "firefly", "a = 1\n b = a", "range: null"),
                "data"))
        .isEqualTo(json("[0,0,1,0,1, 1,1,1,0,1, 0,4,1,0,0]"));
    assertThat(
            get(
                ask(
                    plain,
                    "semanticTokens/range",
                    "firefly",
                    "a = 1\n b = a",
                    "range: " + range(0, 2, 5)),
                "data"))
        .isEqualTo(json("[0,2,1,11,0, 0,2,1,9,0]"));
    assertThat(
            get(announced, "capabilities.semanticTokensProvider.legend.tokenTypes")
                .getAsJsonArray())
        .map(name -> name.getAsString().replaceAll("[A-Z]", "_$0").toUpperCase(Locale.ROOT))
        .map(Highlight.Role::valueOf)
        .containsExactly(Highlight.Role.values());
  }

  @Test
  void hintsFoldsAndSelectionsReachTheClient() {
    assertThat(
            get(
                    ask(rich, "inlayHint", "firefly", "a = 1.0 * 2", "range: " + range(0, 0, 7)),
                    "0.label")
                .getAsString())
        .isEqualTo(": float");
    assertThat(ask(rich, "foldingRange", "firefly", "/*\n*/"))
        .isEqualTo(json("[{startLine: 0, endLine: 1, kind: comment}]"));
    assertThat(
            get(
                ask(
                    rich,
                    "selectionRange",
                    "firefly",
                    "a = 1 + 2",
                    "positions: [{line: 0, character: 4}]"),
                "0.parent.range"))
        .isEqualTo(json(range(0, 4, 9)));
  }

  @Test
  void aPenColourHasASwatchAndAPicker() {
    String text = "int main() { setPenColor((0, 51, 255)); return 0; }";
    assertThat(ask(rich, "documentColor", "firefly3d", text))
        .isEqualTo(
            json(
                "[{range: %s, color: {red: 0, green: 0.2, blue: 1, alpha: 1}}]"
                    .formatted(range(0, 25, 37))));
    assertThat(
            get(
                ask(
                    rich,
                    "colorPresentation",
                    "firefly3d",
                    text,
                    "color: {red: 1, green: 0.5, blue: 0}, range: " + range(0, 25, 37)),
                "0.textEdit"))
        .isEqualTo(json("{range: %s, newText: '(255, 128, 0)'}".formatted(range(0, 25, 37))));
  }

  @Test
  void compilerStagesFollowTheTextAndTheLateOnesNeedItWhole() {
    String uri = open(rich, "firefly", "side = [1, 0]  0.5 on side");
    for (String stage : List.of("tokens", "ast", "ir", "bytecode", "cpp")) {
      assertThat(
              get(rich.command("linework.dump", Map.of("uri", uri, "stage", stage)), "content")
                  .getAsString())
          .as(stage)
          .contains("side");
    }
    rich.change(uri, 2, "way = ");
    assertThat(rich.command("linework.dump", Map.of("uri", uri, "stage", "tokens")).toString())
        .contains("way", "\"version\":2");
    assertThat(
            rich.error(rich.sendCommand("linework.dump", Map.of("uri", uri, "stage", "ir")))
                .get("code")
                .getAsInt())
        .isEqualTo(-32803);
  }

  @Test
  void theLibraryIsAReadOnlyFileWithNoErrors() throws IOException {
    JsonElement place =
        ask(rich, "definition", "curve", "int main() { draw(‸circle(1, (0, 0))); }");
    String uri = get(place, "uri").getAsString();
    Path file = Path.of(URI.create(uri));
    int line = get(place, "range.start.line").getAsInt();
    int column = get(place, "range.start.character").getAsInt();
    assertThat(Files.readAllLines(file).get(line).substring(column)).startsWith("circle(");
    assertThat(Files.getPosixFilePermissions(file)).doesNotContain(PosixFilePermission.OWNER_WRITE);

    rich.open(uri, "curve", Files.readString(file));
    assertThat(rich.diagnostics(uri, 1)).isEmpty();
    assertThat(rich.request("textDocument/hover", ProtocolTest.at(uri, line, column)).toString())
        .contains("Layer circle(");
    assertThat(
            rich.error(rich.send("textDocument/prepareRename", ProtocolTest.at(uri, line, column)))
                .toString())
        .contains("read-only");
  }

  @Test
  void workspaceSymbolsComeFromOpenTextAndFromDisk() throws IOException {
    Files.writeString(workspace.resolve("open.ff"), "zebraSaved = 1");
    Files.writeString(
        Files.createDirectory(workspace.resolve("my work")).resolve("A.CV"),
        "int zebraWide() { int zebraLocal; }",
        StandardCharsets.UTF_16);
    Files.writeString(
        Files.createDirectory(workspace.resolve(".git")).resolve("b.ff"), "zebraHidden = 1");
    Files.write(workspace.resolve("binary.str"), new byte[] {0, 1, 2, 0, 0, 3, -1});
    Path changing = Files.writeString(workspace.resolve("c.ff"), "zebraOld = 1");
    rich.open(workspace.resolve("open.ff").toUri().toString(), "firefly", "zebraTyped = 1");
    assertThat(search("zbra")).containsExactly("zebraOld", "zebraWide", "zebraTyped");

    Files.writeString(changing, "zebra = 1");
    assertThat(search("zbra")).containsExactly("zebra", "zebraWide", "zebraTyped");

    rich.notify(
        "workspace/didChangeWorkspaceFolders",
        "{event: {removed: [{uri: '%s'}]}}".formatted(workspace.toUri()));
    assertThat(search("zbra")).containsExactly("zebraTyped");
  }

  @Test
  void filesOnDiskAreReadInTheNamedEncoding(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.ff"), "zebra = 1", StandardCharsets.UTF_16LE);
    Files.writeString(folder.resolve("a.input.txt"), "café", StandardCharsets.UTF_16LE);
    String params =
        "{capabilities: {}, workspaceFolders: [{uri: '%s', name: 'a'}]}".formatted(folder.toUri());
    try (ServerProcess server = ServerProcess.initialized(params, "-Dencoding=UTF-16LE")) {
      assertThat(server.request("workspace/symbol", Map.of("query", "zbra")).toString())
          .contains("zebra");
      String uri = folder.resolve("a.str").toUri().toString();
      server.open(uri, "strlang", "main(^) -> ^ { write(read()); }");
      assertThat(server.command("linework.preview.inputFile", Map.of("uri", uri)).toString())
          .contains("\"café\"");
    }
  }

  private static List<String> search(String query) {
    return rich
        .request("workspace/symbol", Map.of("query", query))
        .getAsJsonArray()
        .asList()
        .stream()
        .map(symbol -> get(symbol, "name").getAsString())
        .toList();
  }
}
