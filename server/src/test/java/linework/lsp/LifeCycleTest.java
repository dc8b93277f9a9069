package linework.lsp;

import static org.assertj.core.api.Assertions.assertThat;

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

  private static int code(ServerProcess server, String method) {
    return server.error(server.send(method, "{}")).get("code").getAsInt();
  }
}
