package linework.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import linework.cli.Shell.Result;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real process, started by bin/linework. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final Result VERSION = new Result(0, "linework 1.2.3\n", "");
  private static Installation installation;
  @TempDir Path folder;

  @BeforeAll
  static void install(@TempDir Path home) throws IOException {
    installation = Installation.in(home.resolve("My Programs"));
  }

  @Test
  void itWorksThroughLinks() throws Exception {
    assertThat(
            sh(
                "mkdir a; ln -s \"$(command -v linework)\" a/first; ln -s first a/second; a/second --version"))
        .isEqualTo(VERSION);
  }

  @Test
  void anOldJavaIsPassedOverOrNamed() throws Exception {
    String old =
        "mkdir -p old/bin; touch old/bin/java; chmod +x old/bin/java; echo 'JAVA_VERSION=\"1.8.0\"' >old/release; ";
    assertThat(sh(old + "PATH=$JAVA_HOME/bin:$PATH JAVA_HOME=old linework --version"))
        .isEqualTo(VERSION);
    Result result = sh("PATH=$PWD/old/bin:$PATH JAVA_HOME= linework --version");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("Java 17 or newer", "is Java 1.8.0", "https://adoptium.net");
  }

  @Test
  void namesAndNumbersDoNotDependOnTheLocale() throws Exception {
    Result result =
        sh(
            """
            export LC_ALL=C JDK_JAVA_OPTIONS='-Duser.language=tr -Duser.country=TR'
            echo '/* 星 */ 1 on [1, 0]' >'星 é.FF'
            linework render '星 é.FF' -o '星.SVG' --stroke-width 0.5 --background WHITE && cat 星.SVG
            echo '1 on [0, 0] /* 星 */' >'星 é.FF'
            linework run '星 é.FF'
            rm 星*
            """);
    assertThat(result.out()).contains("stroke-width=\"0.5\"", "M40.25 500L959.75 500");
    assertThat(result.err()).contains("星 é.FF:1:", "error[zero-direction]", "/* 星 */");
  }

  @Test
  void aClosedPipeEndsAFilterQuietly() throws Exception {
    Files.writeString(folder.resolve("yes.str"), "main(^) -> ^ { <1> { write(\"y\\n\"); } }");
    assertThat(sh("(linework run yes.str; echo $? >status) | head -n 2; cat status"))
        .isEqualTo(new Result(0, "y\ny\n0\n", ""));
  }

  @Test
  void theServerHasStandardOutputToItself() throws Exception {
    Result result =
        sh(
            "printf 'Content-Length: 58\\r\\n\\r\\n{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{}}' | linework lsp --stdio --clientProcessId=1");
    assertThat(result.out()).startsWith("Content-Length: ").contains("capabilities");
  }

  @Test
  void previewPrintsItsAddressFirst() throws Exception {
    Files.writeString(folder.resolve("a.ff"), "1 on [1, 0]");
    Process preview = installation.shell(folder, "exec linework preview a.ff --no-open").start();
    try {
      URI address = URI.create(preview.inputReader(UTF_8).readLine());
      assertThat(address.getHost()).isEqualTo("127.0.0.1");
      try (InputStream page = address.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
        assertThat(new String(page.readAllBytes(), UTF_8)).containsIgnoringCase("<html");
      }
      Result second = new Shell(folder).run("preview a.ff --no-open --port " + address.getPort());
      assertThat(second.err()).contains("is in use");
    } finally {
      preview.destroy();
      preview.waitFor();
    }
  }

  @Test
  void aCacheThatCannotBeWrittenIsNoError() throws Exception {
    assertThat(sh("touch file; LINEWORK_CACHE=file/cache linework --version")).isEqualTo(VERSION);
  }

  @Test
  void firstUseMakesAClassArchiveThatLaterStartsUse() throws Exception {
    Result result =
        sh(
            """
            export LINEWORK_CACHE="$PWD/my cache"
            mkdir 'my cache'
            echo /gone/linework.jar | tee 'my cache/old.jsa' >'my cache/old.jsa.stamp'
            linework --version & linework --version
            wait
            for second in $(seq 150); do [ -e 'my cache/old.jsa.stamp' ] && sleep 1; done
            JDK_JAVA_OPTIONS=-Xshare:on linework warm-up 2>/dev/null && ls 'my cache'/*.jsa | wc -l
            """);
    assertThat(result.err()).isEmpty();
    assertThat(result.out().lines().map(String::strip))
        .containsExactly("linework 1.2.3", "linework 1.2.3", "1");

    // Java refuses to start with -Xshare:on unless the archive is good, so this shows it in use.
    assertThat(installation.jar().toFile().setLastModified(1_000_000)).isTrue();
    String stale = "export LINEWORK_CACHE=\"$PWD/my cache\"; ";
    assertThat(sh(stale + "JDK_JAVA_OPTIONS=-Xshare:on linework warm-up").status()).isNotZero();
    assertThat(sh(stale + "linework warm-up")).isEqualTo(new Result(0, "", ""));
    assertThat(sh(stale + "JDK_JAVA_OPTIONS=-Xshare:on linework warm-up").status()).isZero();
  }

  private Result sh(String script) throws Exception {
    return installation.run(folder, script);
  }
}
