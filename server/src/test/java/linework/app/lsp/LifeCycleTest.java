package linework.app.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LifeCycleTest {
  @Test
  void requestsAreServedOnlyBetweenInitializeAndShutdown() throws Exception {
    try (ServerProcess server = new ServerProcess()) {
      assertThat(code(server, "workspace/symbol")).isEqualTo(-32002);
      assertThat(server.request("initialize", "{}").getAsJsonObject().has("capabilities")).isTrue();
      assertThat(code(server, "initialize")).isEqualTo(-32600);
      assertThat(server.request("shutdown", "{}").isJsonNull()).isTrue();
      assertThat(code(server, "workspace/symbol")).isEqualTo(-32600);
      server.notify("exit", "{}");
      assertThat(server.exitStatus()).isZero();
    }
  }

  @Test
  void luasEmptyTablesAndIncompleteCapabilitiesAreTaken() {
    String odd =
"""
{capabilities: {workspace: [], window: {showDocument: []}, textDocument: {
  semanticTokens: {requests: {range: [], full: []}}, publishDiagnostics: {tagSupport: true},
  completion: {completionItem: {resolveSupport: []}},
  hover: {contentFormat: [markdown]}}}, initializationOptions: [], processId: null}
""";
    try (ServerProcess server = ServerProcess.initialized(odd)) {
      server.open("untitled:1", "firefly", "a = 1");
      assertThat(
              server.request("textDocument/hover", ProtocolTest.at("untitled:1", 0, 0)).toString())
          .contains("markdown");
    }
  }

  @Test
  void exitWithoutShutdownIsAFailure() throws Exception {
    try (ServerProcess server = new ServerProcess()) {
      server.notify("exit", "{}");
      assertThat(server.exitStatus()).isOne();
    }
  }

  @Test
  void exitsWhenItsInputClosesInTheMiddleOfAMessage() throws Exception {
    try (ServerProcess server = ServerProcess.initialized("{}")) {
      server.writeRaw("Content-Length: 100\r\n\r\n{");
      server.process().getOutputStream().close();
      assertThat(server.exitStatus()).isOne();
    }
  }

  @Test
  void exitsWhenItsParentDies() throws Exception {
    try (ServerProcess parent = new ServerProcess();
        ServerProcess server =
            ServerProcess.initialized(Map.of("processId", parent.process().pid()))) {
      assertThat(code(server, "no/such")).isEqualTo(-32601);
      parent.process().destroy();
      assertThat(server.exitStatus()).isOne();
    }
  }

  @Test
  void runningOutOfMemoryCostsOneAnswer() {
    try (ServerProcess server = ServerProcess.initialized("{}", "-Xmx48m")) {
      server.open("untitled:1", "firefly", "a = 1\n".repeat(300_000));
      assertThat(server.diagnostics("untitled:1", 1).toString()).contains("too little memory");
      server.change("untitled:1", 2, "a = 1");
      assertThat(
              server.request("textDocument/hover", ProtocolTest.at("untitled:1", 0, 0)).toString())
          .contains("a: int");
    }
  }

  /** Keeping each version's analysis, or even its text, would overflow this heap. */
  @Test
  void editsLeaveNothingBehind() {
    try (ServerProcess server = ServerProcess.initialized("{}", "-Xmx32m")) {
      String comment = "/*" + " ".repeat(10_000) + "*/";
      server.open("untitled:1", "firefly", "a = 1 " + comment);
      Object digit =
          ServerProcess.json("{start: {line: 0, character: 4}, end: {line: 0, character: 5}}");
      for (int version = 2; version <= 5000; version++) {
        server.change(
            "untitled:1", version, List.of(Map.of("range", digit, "text", "" + version % 10)));
        assertThat(server.diagnostics("untitled:1", version).toString()).contains("unused");
      }
    }
  }

  private static int code(ServerProcess server, String method) {
    return server.error(server.send(method, "{}")).get("code").getAsInt();
  }
}
