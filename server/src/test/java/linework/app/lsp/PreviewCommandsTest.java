package linework.app.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import linework.features.preview.Previewed;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class PreviewCommandsTest {
  @TempDir static Path workspace;
  private static ServerProcess server;

  @BeforeAll
  static void start() {
    server =
        ServerProcess.initialized(
            Map.of(
                "capabilities",
                JsonParser.parseString(
                    "{textDocument: {publishDiagnostics: {tagSupport: {valueSet: [1]}}}}"),
                "workspaceFolders",
                List.of(Map.of("uri", workspace.toUri().toString(), "name", "work"))));
  }

  @AfterAll
  static void stop() throws Exception {
    server.close();
  }

  @Test
  void thePreviewAndTheExportFollowUnsavedText() {
    server.open("untitled:a", "firefly", "1 on [1, 0]");
    server.change("untitled:a", 7, "1 on [1, 0]  2 on [0, 1]");
    JsonObject scene = settled("untitled:a");
    assertThat(scene.get("version").getAsInt()).isEqualTo(7);
    assertThat(scene.get("strokeCount").getAsInt()).isEqualTo(2);
    assertThat(scene.get("complete").getAsBoolean()).isTrue();
    assertThat(
            server
                .command("linework.render", Map.of("uri", "untitled:a", "format", "trace"))
                .getAsJsonObject()
                .get("content")
                .getAsString())
        .isEqualTo("line 0 0 1 0\nline 1 0 1 2\n");
  }

  @Test
  void codeThatDidNotRunIsAFadedHintUntilTheNextEdit() {
    String uri = "untitled:faded";
    server.open(uri, "firefly", "n = 0  while n > 0 { n = n - 1 }");
    server.command("linework.preview", Map.of("uri", uri, "watcher", "a"));
    JsonObject published =
        server.await("textDocument/publishDiagnostics", it -> it.toString().contains("not-run"));
    assertThat(published.toString()).contains("\"severity\":4", "\"tags\":[1]");
    var place =
        Map.of("textDocument", Map.of("uri", uri), "position", Map.of("line", 0, "character", 0));
    assertThat(server.request("textDocument/hover", place).toString()).contains("this ran once");

    server.change(uri, 2, "n = 1  while n > 0 { n = n - 1 }");
    assertThat(server.diagnostics(uri, 2)).isEmpty();
    assertThat(server.request("textDocument/hover", place).toString()).doesNotContain("this ran");
  }

  @Test
  void hoverHasTheValuesOfATrialOrOfThePreviewButNeverOfAnOlderText() throws InterruptedException {
    String uri = "untitled:values";
    String code = "main(^) -> ^ {\n$ line; line <- read() + \"!\"; write(line); }";
    Supplier<String> hover =
        () -> server.request("textDocument/hover", ProtocolTest.at(uri, 1, 8)).toString();
    server.open(uri, "strlang", code);
    Previewed.eventually(() -> hover.get().contains("in a trial run with no input"));

    server.command("linework.preview", Map.of("uri", uri, "watcher", "a", "input", "hi"));
    Previewed.eventually(() -> hover.get().contains("Seen once in the preview"));
    assertThat(hover.get()).contains("hi!");

    server.change(uri, 2, code.replace("!", "?"));
    assertThat(hover.get()).doesNotContain("hi!");
    server.change(uri, 3, code + "}");
    assertThat(hover.get()).doesNotContain("Seen once");
  }

  @Test
  void hoverHasTheValuesOfTheCaseThatIsShown() throws InterruptedException {
    String uri = "untitled:case";
    Supplier<String> hover =
        () -> server.request("textDocument/hover", ProtocolTest.at(uri, 1, 0)).toString();
    server.open(uri, "firefly", "let f(1) = {\n$1 * 2.0 on [1, 0] }\nsize = 0.5\nf(size)");

    server.command(
        "linework.preview", Map.of("uri", uri, "watcher", "a", "set", Map.of("size", 0.75)));
    Previewed.eventually(() -> hover.get().contains("in the preview"));
    assertThat(hover.get()).contains("0.75");

    server.command("linework.preview", Map.of("uri", uri, "watcher", "a", "call", "f(0.125)"));
    Previewed.eventually(() -> hover.get().contains("0.125"));
  }

  @Test
  void aSettingPutsValuesAtTheEndsOfLines() throws InterruptedException {
    server.open("untitled:ends", "firefly", "n = 0\nwhile n < 3 { n = n + 1 }\n");
    String all =
        "{textDocument: {uri: 'untitled:ends'}, range: {start: {line: 0, character: 0}, end: {line: 2, character: 0}}}";
    Supplier<String> hints = () -> server.request("textDocument/inlayHint", all).toString();
    assertThat(hints.get()).isEqualTo("[]");
    server.notify("workspace/didChangeConfiguration", "{settings: {linework: {showValues: true}}}");
    Previewed.eventually(() -> hints.get().contains("n = 1, 2, 3"));
    assertThat(hints.get()).contains("{\"line\":1,\"character\":25}");
  }

  @Test
  void anEndlessLoopBlocksNeitherThePreviewNorHoverNorTheNextEdit() {
    String uri = "untitled:loop";
    server.open(uri, "firefly", "n = 1  while n > 0 { n = 1 }");
    int preview = server.sendCommand("linework.preview", Map.of("uri", uri));
    var place =
        Map.of("textDocument", Map.of("uri", uri), "position", Map.of("line", 0, "character", 0));
    assertThat(server.request("textDocument/hover", place).toString()).contains("int");
    assertThat(server.result(preview).getAsJsonObject().get("complete").getAsBoolean()).isFalse();
    server.change(uri, 2, "1 on [1, 0]");
    assertThat(settled(uri).get("complete").getAsBoolean()).isTrue();
  }

  @Test
  void wrongArgumentsAndCancellingGetTheProtocolsErrors() {
    server.open("untitled:b", "firefly", "1 on [1, 0]");
    assertThat(code(server.sendCommand("linework.preview", Map.of("uri", "untitled:unknown"))))
        .isEqualTo(-32602);
    assertThat(code(server.sendCommand("linework.render", Map.of("uri", "untitled:b"))))
        .isEqualTo(-32602);
    int waiting =
        server.sendCommand(
            "linework.preview",
            Map.of("uri", "untitled:b", "after", settled("untitled:b").get("revision")));
    server.cancel(waiting);
    assertThat(code(waiting)).isEqualTo(-32800);
  }

  @Test
  void anAnswerOfNothingStillHasAResult() {
    server.open("untitled:c", "firefly", "");
    int pick =
        server.sendCommand("linework.preview.pick", Map.of("uri", "untitled:c", "x", 0, "y", 0));
    assertThat(server.response(pick).keySet()).contains("result");
  }

  @Test
  void filesAreReadOnlyWhileTheWorkspaceIsTrusted() throws Exception {
    Files.writeString(workspace.resolve("data.txt"), "hello");
    String uri = workspace.resolve("read.str").toUri().toString();
    String code = "main(^) -> ^ { open(\"in\"; \"data.txt\"); write(read()); }";
    String markdown = workspace.resolve("read.md").toUri().toString();
    Map<String, String> fence = Map.of("uri", markdown, "info", "strlang picture", "code", code);
    assertThat(server.command("linework.fence", fence).toString()).contains("<samp>hello");
    server.open(uri, "strlang", code);
    assertThat(settled(uri).get("output").getAsString()).isEqualTo("hello");
    server.notify(
        "workspace/didChangeConfiguration",
        Map.of("settings", Map.of("linework", Map.of("trusted", false))));
    assertThat(settled(uri).get("failure").toString()).contains("trusted");
    assertThat(server.command("linework.fence", fence).toString())
        .contains("trusted")
        .doesNotContain("hello");
  }

  @Test
  void aDocumentHasOneBrowserPreview() throws Exception {
    server.open("untitled:Sketch", "firefly", "");
    String url = open("untitled:Sketch");
    assertThat(open("untitled:Sketch")).isEqualTo(url);
    try (InputStream about = URI.create(url + "document").toURL().openStream()) {
      assertThat(new String(about.readAllBytes(), StandardCharsets.UTF_8)).contains("\"Sketch\"");
    }
  }

  @Test
  @Timeout(60)
  void theServerOpensTheBrowserOnlyForAClientThatCannot(@TempDir Path folder) throws Exception {
    Path opened = Files.createFile(folder.resolve("browser.log"));
    Path browser =
        Files.writeString(folder.resolve("browser"), "#!/bin/sh\necho \"$1\" >> \"$0.log\"\n");
    assertThat(browser.toFile().setExecutable(true)).isTrue();
    try (ServerProcess able = new ServerProcess(browser);
        ServerProcess unable = new ServerProcess(browser)) {
      able.request("initialize", "{capabilities: {window: {showDocument: {support: true}}}}");
      String shown = open(able, "untitled:able");
      assertThat(able.answer("window/showDocument", "{success: false}").toString()).contains(shown);
      able.await("window/showMessage", params -> params.toString().contains(shown));

      unable.request("initialize", "{}");
      String url = open(unable, "untitled:unable");
      unable.await("window/showMessage", params -> params.toString().contains(url));
      while (Files.size(opened) == 0) {
        Thread.sleep(10);
      }
      assertThat(Files.readAllLines(opened)).containsExactly(url);
    }
  }

  @Test
  void aFolderWithRawCharactersInItsUriIsStillTheWorkspace() throws Exception {
    Path folder = Files.createDirectory(workspace.resolve("week [1] 100%"));
    Files.writeString(folder.resolve("data.txt"), "hello");
    Files.writeString(folder.resolve("saved.ff"), "zebra = 1");
    try (ServerProcess helix =
        ServerProcess.initialized(
            Map.of(
                "workspaceFolders", List.of(Map.of("uri", "file://" + folder, "name", "work"))))) {
      assertThat(helix.request("workspace/symbol", "{query: zebra}").toString())
          .contains("saved.ff");
      String uri = "file://" + folder + "/read [a].str";
      helix.open(uri, "strlang", "main(^) -> ^ { open(\"in\"; \"data.txt\"); write(read()); }");
      assertThat(settled(helix, uri).get("output").getAsString()).isEqualTo("hello");
    }
  }

  private static String open(ServerProcess server, String uri) {
    server.open(uri, "firefly", "");
    return server
        .command("linework.openPreview", Map.of("uri", uri))
        .getAsJsonObject()
        .get("url")
        .getAsString();
  }

  private static String open(String uri) {
    return server
        .command("linework.openPreview", Map.of("uri", uri))
        .getAsJsonObject()
        .get("url")
        .getAsString();
  }

  private static JsonObject settled(String uri) {
    return settled(server, uri);
  }

  private static JsonObject settled(ServerProcess server, String uri) {
    JsonObject scene = server.command("linework.preview", Map.of("uri", uri)).getAsJsonObject();
    return scene.get("state").getAsString().equals("running") ? settled(server, uri) : scene;
  }

  private static int code(int id) {
    return server.error(id).get("code").getAsInt();
  }
}
