package linework.app.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A client gets the specification's answers, and the one server goes on whatever it is sent. */
class ProtocolTest {
  private static final String STEADY = "file:///steady.ff";
  private static ServerProcess server;

  @BeforeAll
  static void start() {
    server = new ServerProcess();
    server.open("file:///early.ff", "firefly", "a = 1");
    server.request("initialize", "{}");
    server.open(STEADY, "firefly", "side = [1, 0]");
  }

  @AfterEach
  void theServerGoesOn() {
    assertThat(hover(STEADY, 0, 0)).contains("side: vec2");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void notificationsBeforeInitializeAreDropped() {
    assertThat(hover("file:///early.ff", 0, 0)).isEqualTo("null");
  }

  @Test
  void aDocumentThatIsUnknownOrClosedHasNoAnswers() {
    server.change("file:///never.ff", 2, "a = 1");
    server.open("file:///notes.txt", "plaintext", "a = 1");
    server.open("file:///closed.ff", "firefly", "a = ");
    assertThat(server.diagnostics("file:///closed.ff", 1)).isNotEmpty();
    server.notify("textDocument/didClose", "{textDocument: {uri: 'file:///closed.ff'}}");
    server.await(
        "textDocument/publishDiagnostics",
        p -> p.toString().contains("closed.ff") && p.getAsJsonArray("diagnostics").isEmpty());
    for (String uri : List.of("file:///never.ff", "file:///notes.txt", "file:///closed.ff")) {
      assertThat(hover(uri, 0, 0)).isEqualTo("null");
    }
  }

  @Test
  void aPositionPastTheEndMeansTheEnd() {
    server.open("untitled:past", "firefly", "a = 1\r\nb = a\r\nc = b");
    assertThat(hover("untitled:past", 1, 999)).contains("a: int");
    assertThat(hover("untitled:past", Integer.MAX_VALUE, Integer.MAX_VALUE)).contains("b: int");
  }

  @ParameterizedTest
  @CsvSource({
    "untitled:Untitled-1, firefly",
    "file:///c%3A/My%20Files/%E6%98%9F.FF, plaintext",
    "file:///tmp/a b/星 & <x>.ff, ''",
    "vscode-remote://ssh-remote%2Bbox/a.ff, firefly",
    "git:/a.ff?%7B%22ref%22%3A%22HEAD%22%7D, text"
  })
  void anyUriComesBackUnchanged(String uri, String languageId) {
    server.open(uri, languageId, "a = 1  b = a");
    server.diagnostics(uri, 1);
    JsonElement place = server.request("textDocument/definition", at(uri, 0, 11));
    assertThat(place.getAsJsonObject().get("uri").getAsString()).isEqualTo(uri);
  }

  @Test
  void columnsCountUtf16Units() {
    server.open("untitled:emoji", "firefly", "/* é😀 */ 0.5 on nowhere");
    assertThat(server.diagnostics("untitled:emoji", 1).get(0).getAsJsonObject().get("range"))
        .isEqualTo(
            ServerProcess.json("{start: {line: 0, character: 17}, end: {line: 0, character: 24}}"));
  }

  @Test
  void manyChangesInOneNotificationApplyInOrder() {
    server.open("untitled:many", "firefly", " = 1");
    List<Object> changes = new ArrayList<>();
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < 2000; i++) {
      Object here = Map.of("line", 0, "character", i);
      String letter = Character.toString('a' + i % 26);
      changes.add(Map.of("range", Map.of("start", here, "end", here), "text", letter));
      name.append(letter);
    }
    server.change("untitled:many", 2, changes);
    assertThat(hover("untitled:many", 0, 0)).contains(name + ": int");
  }

  @Test
  void aRequestSeesTheTextOfItsArrivalAndTheLastEditIsChecked() {
    server.open("untitled:burst", "firefly", "");
    List<Integer> requests = new ArrayList<>();
    for (int version = 2; version <= 100; version++) {
      server.change("untitled:burst", version, "v" + version + " = missing" + version);
      requests.add(server.send("textDocument/hover", at("untitled:burst", 0, 0)));
    }
    for (int version = 2; version <= 100; version++) {
      assertThat(server.result(requests.get(version - 2)).toString())
          .containsPattern("\"v" + version + "\\b");
    }
    assertThat(server.diagnostics("untitled:burst", 100).toString()).contains("missing100");
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aClientMayWriteForLongWithoutReading() {
    String text = "a = unknown\n".repeat(100);
    ServerProcess client = server;
    // The client reads nothing while its lock is held, so the diagnostics fill the pipe.
    synchronized (client) {
      for (int i = 0; i < 2000; i++) {
        client.open("untitled:flood" + i % 50, "firefly", text);
      }
      client.change("untitled:flood0", 2, "");
    }
    assertThat(client.diagnostics("untitled:flood0", 2)).isEmpty();
  }

  @Test
  void cancellingOneRequestLeavesAnotherAlone() {
    server.open("untitled:long", "firefly", "a = 1\n" + "a = a + 1\n".repeat(30_000));
    int cancelled = server.send("textDocument/hover", at("untitled:long", 0, 0));
    server.cancel(cancelled);
    int kept = server.send("textDocument/hover", at("untitled:long", 0, 0));
    assertThat(server.error(cancelled).get("code").getAsInt()).isEqualTo(-32800);
    assertThat(server.result(kept).toString()).contains("a: int");
    server.cancel(kept);
    server.cancel(987_654);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{\"id\": 1} trailing", "not json at all", "[]", "{\"jsonrpc\": \"2.0\"}"})
  void aMalformedMessageCostsOnlyItself(String body) {
    server.writeBody(body);
    assertThat(hover(STEADY, 0, 0)).contains("side: vec2");
  }

  @Test
  void aMethodThatIsNotOfferedIsNotFound() {
    for (String method : List.of("textDocument/declaration", "window/showDocument")) {
      assertThat(
              server
                  .error(
                      server.send(
                          method,
                          "{textDocument: {uri: a}, uri: a, position: {line: 0, character: 0}}"))
                  .get("code")
                  .getAsInt())
          .as(method)
          .isEqualTo(-32601);
    }
  }

  @Test
  void aColumnTooLargeForAnIntMeansTheEndOfItsLine() {
    server.open("untitled:huge", "firefly", "a = 1  b = a");
    assertThat(
            server
                .request(
                    "textDocument/hover",
                    "{textDocument: {uri: 'untitled:huge'}, position: {line: 0, character: 4294967295}}")
                .toString())
        .contains("a: int");
  }

  @Test
  void anIdMayBeAString() {
    server.writeBody("{\"jsonrpc\": \"2.0\", \"id\": \"x\", \"method\": \"unheard/of\"}");
    JsonObject response =
        server.take(message -> ServerProcess.json("'x'").equals(message.get("id")));
    assertThat(response.getAsJsonObject("error").get("code").getAsInt()).isEqualTo(-32601);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      textDocument/hover       | {textDocument: {uri: 'file:///steady.ff'}}                       | $.params.position
      textDocument/codeAction  | {textDocument: {uri: 'file:///steady.ff'}, context: {diagnostics: []}} | $.params.range
      workspace/executeCommand | {command: 'linework.dance', arguments: [{}]}                     | linework.dance
      workspace/executeCommand | {command: 'linework.nudge'}                                      | one object
      workspace/executeCommand | {command: 'linework.nudge', arguments: ['file:///steady.ff']}    | arguments
      workspace/executeCommand | {command: 'linework.nudge', arguments: [{uri: 7}]}               | uri
      workspace/executeCommand | {command: 'linework.nudge', arguments: [{uri: 'file:///no.ff'}]} | no.ff
      workspace/executeCommand | {command: 'linework.dump', arguments: [{uri: 'file:///steady.ff', stage: 'x'}]} | bytecode
      """)
  void wrongParametersAreNamed(String method, String params, String culprit) {
    JsonObject error = server.error(server.send(method, params));
    assertThat(error.get("code").getAsInt()).isEqualTo(-32602);
    assertThat(error.get("message").getAsString()).contains(culprit);
  }

  @Test
  void aBadNotificationChangesNothing() {
    server.notify("unheard/of", "{}");
    server.change(STEADY, 2, List.of(Map.of("text", "gone"), Map.of()));
    assertThat(hover(STEADY, 0, 0)).contains("side: vec2");
  }

  static Object at(String uri, int line, int character) {
    return Map.of(
        "textDocument",
        Map.of("uri", uri),
        "position",
        Map.of("line", line, "character", character));
  }

  private static String hover(String uri, int line, int character) {
    return server.request("textDocument/hover", at(uri, line, character)).toString();
  }
}
