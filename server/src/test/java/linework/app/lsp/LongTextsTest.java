package linework.app.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Texts that take longer to analyse than a keystroke. */
class LongTextsTest {
  private static final String URI = "untitled:1";
  private static final int CONTENT_MODIFIED = -32801;

  /** The analyses of all these versions would not fit the heap together. */
  @Test
  void typingAbandonsOlderVersionsThoughTheClientCancelsNothing() {
    try (ServerProcess server = ServerProcess.initialized("{}", "-Xmx128m")) {
      server.open(URI, "firefly", "1 on [1, 0]\n".repeat(30_000));
      int preview = server.sendCommand("linework.preview", Map.of("uri", URI));
      List<Integer> requests = new ArrayList<>();
      for (int version = 2; version <= 40; version++) {
        server.change(URI, version, List.of(insertion(0, " ")));
        requests.add(server.send("textDocument/hover", ProtocolTest.at(URI, 1, 2)));
      }
      assertThat(server.result(requests.remove(requests.size() - 1)).toString()).contains("on");
      assertThat(server.diagnostics(URI, 40)).isEmpty();
      assertThat(server.result(preview).getAsJsonObject().has("strokeCount")).isTrue();
      assertThat(requests.stream().map(server::response).filter(answer -> answer.has("error")))
          .isNotEmpty()
          .allMatch(
              answer -> answer.getAsJsonObject("error").get("code").getAsInt() == CONTENT_MODIFIED);
    }
  }

  /**
   * A rename holds two analyses. This is a tenth of a 5 MB text, in a tenth of the server's heap.
   */
  @Test
  void aDenseTextCanBeRenamedIn() {
    try (ServerProcess server = ServerProcess.initialized("{}", "-Xmx102m", "-Xmn6m")) {
      server.open(URI, "firefly", "a=1.0 b=a\n" + "b on[1,0]\n".repeat(50_000));
      JsonObject params = ServerProcess.json(ProtocolTest.at(URI, 0, 0)).getAsJsonObject();
      params.addProperty("newName", "size");
      assertThat(server.request("textDocument/rename", params).toString()).contains("size");
    }
  }

  /** Quadratic work here would outlast the client's patience. */
  @Test
  void aChangeToEveryLineFromTheTopDownIsOneNotification() {
    try (ServerProcess server = ServerProcess.initialized("{}")) {
      server.open(URI, "firefly", "/*" + "\n".repeat(100_000) + "*/ a = 1");
      List<JsonObject> changes = new ArrayList<>();
      for (int line = 1; line <= 100_000; line++) {
        changes.add(insertion(line, "wider"));
      }
      server.change(URI, 2, changes);
      assertThat(server.diagnostics(URI, 2).toString()).contains("\"line\":100000,\"character\":8");
    }
  }

  private static JsonObject insertion(int line, String text) {
    Object place = Map.of("line", line, "character", 0);
    return ServerProcess.json(Map.of("range", Map.of("start", place, "end", place), "text", text))
        .getAsJsonObject();
  }
}
