package linework.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewCommandsTest {
  @TempDir static Path workspace;
  private static ServerProcess server;

  @BeforeAll
  static void start() {
    server =
        ServerProcess.initialized(
            Map.of("capabilities", Map.of(), "rootUri", workspace.toUri().toString()));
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
    server.open(uri, "strlang", "main(^) -> ^ { open(\"in\"; \"data.txt\"); write(read()); }");
    assertThat(settled(uri).get("output").getAsString()).isEqualTo("hello");
    server.notify(
        "workspace/didChangeConfiguration",
        Map.of("settings", Map.of("linework", Map.of("trusted", false))));
    assertThat(settled(uri).get("failure").toString()).contains("trusted");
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

  private static String open(String uri) {
    return server
        .command("linework.openPreview", Map.of("uri", uri))
        .getAsJsonObject()
        .get("url")
        .getAsString();
  }

  private static JsonObject settled(String uri) {
    JsonObject scene = server.command("linework.preview", Map.of("uri", uri)).getAsJsonObject();
    return scene.get("state").getAsString().equals("running") ? settled(uri) : scene;
  }

  private static int code(int id) {
    return server.error(id).get("code").getAsInt();
  }
}
