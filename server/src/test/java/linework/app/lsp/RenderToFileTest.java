package linework.app.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderToFileTest {
  private static final String COMMAND = "linework.renderToFile";

  @Test
  void aFileIsReplacedOnlyByAWholeDrawing(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("drawing"), "old");
    try (ServerProcess server = ServerProcess.initialized(Map.of("capabilities", Map.of()))) {
      server.open("untitled:a", "firefly", "1 on");
      var refused = server.error(server.sendCommand(COMMAND, argument("trace", file)));
      assertThat(refused.toString()).contains("has errors");
      assertThat(file).hasContent("old");

      server.change("untitled:a", 2, "1 on [1, 0]");
      server.command(COMMAND, argument("trace", file));
      assertThat(file).hasContent("line 0 0 1 0");
      server.command(COMMAND, argument("png", file));
      assertThat(Files.readAllBytes(file)).startsWith(-119, 'P', 'N', 'G');

      refused = server.error(server.sendCommand(COMMAND, argument("png", folder)));
      assertThat(refused.toString()).contains("cannot be saved: it is a folder");

      Path program = Files.writeString(folder.resolve("a.ff"), "1 on [0, 1]");
      refused = server.error(server.sendCommand(COMMAND, argument("svg", program)));
      assertThat(refused.toString()).contains("the name of a program", "End it in .svg");
      assertThat(program).hasContent("1 on [0, 1]");

      Path target = folder.resolve("a.target.trace");
      server.command(COMMAND, argument("trace", target));
      refused = server.error(server.sendCommand(COMMAND, argument("png", target)));
      assertThat(refused.toString()).contains("End it in .png");
      server.change("untitled:a", 3, "2 on [1, 0]\nx = 0\n1 on [x, x]");
      refused = server.error(server.sendCommand(COMMAND, argument("trace", target)));
      assertThat(refused.toString()).contains("No target was saved. Line 3: the direction");
      server.change("untitled:a", 4, "1 off [1, 0]");
      refused = server.error(server.sendCommand(COMMAND, argument("trace", target)));
      assertThat(refused.toString()).contains("Nothing is drawn");
      assertThat(target).hasContent("line 0 0 1 0");
    }
  }

  private static Map<String, String> argument(String format, Path file) {
    return Map.of("uri", "untitled:a", "format", format, "file", file.toUri().toString());
  }
}
