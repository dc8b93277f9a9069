package linework.app.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "a shell script stands in for chcp.com")
class WindowsConsoleTest {
  @Test
  void theCodePageIsSwitchedAndPutBack(@TempDir Path root) throws IOException {
    Path chcp = Files.createDirectory(root.resolve("System32")).resolve("chcp.com");
    Files.writeString(
        chcp,
        """
        #!/bin/sh
        [ -z "$1" ] || echo "$1" >"$0.page"
        echo "Aktive Codepage: $(cat "$0.page")."
        """);
    assertThat(chcp.toFile().setExecutable(true)).isTrue();
    Path page = Files.writeString(Path.of(chcp + ".page"), "850");
    Runnable putBack = WindowsConsole.useUtf8(root);
    assertThat(page).hasContent("65001");
    putBack.run();
    assertThat(page).hasContent("850");
  }
}
