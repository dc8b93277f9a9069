package linework.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import linework.app.cli.Shell.Result;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
                "mkdir a; ln -s \"$(command -v linework)\" a/first; ln -s first a/second; a/second --version && rm -r a"))
        .isEqualTo(VERSION);
  }

  @Test
  void anOldJavaIsPassedOverOrNamed() throws Exception {
    String old =
        "mkdir -p old/bin; touch old/bin/java; chmod +x old/bin/java; echo 'JAVA_VERSION=\"1.8.0\"' >old/release; ";
    assertThat(sh(old + "PATH=$JAVA_HOME/bin:$PATH JAVA_HOME=$PWD/old linework --version"))
        .isEqualTo(VERSION);
    Result result =
        sh(
            """
    trap "rm -r old" EXIT
            for tool in linework node readlink; do ln -s "$(command -v $tool)" old/bin; done
    PATH=$PWD/old/bin JAVA_HOME= linework --version
    """);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("Java 17 or newer", "is Java 8", "https://adoptium.net");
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
            LC_ALL= LANG=C.UTF-8 LC_TIME=xx_XX linework run '星 é.FF'
            rm 星*
            """);
    assertThat(result.out()).contains("stroke-width=\"0.5\"", "M40.25 500L959.75 500");
    assertThat(result.err()).contains("星 é.FF:1:", "error[zero-direction]", "/* 星 */");
  }

  @Test
  void aClosedPipeEndsAFilterQuietly() throws Exception {
    Files.writeString(folder.resolve("yes.str"), "main(^) -> ^ { <1> { write(\"y\\n\"); } }");
    // Where the system has translations, it then calls a broken pipe "Tubería rota".
    assertThat(sh("(LANGUAGE=es linework run yes.str; echo $? >status) | head -n 2; cat status"))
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

  @ParameterizedTest
  @CsvSource({"INT, 130", "TERM, 143", "HUP, 129", "KILL, 137"})
  @Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aSignalToTheLauncherEndsJavaAndLeavesNoDraft(String signal, int status) throws Exception {
    Files.writeString(folder.resolve("a.cv"), "int main() { while (1) { print(1); pause(1); } }");
    // Unlike Java's own pipe, `cat` stays open for as long as anyone can write to it.
    String script = "exec linework render a.cv -o a.trace --duration 999999999999";
    List<Process> pipeline =
        ProcessBuilder.startPipeline(
            List.of(installation.shell(folder, script), new ProcessBuilder("cat")));
    Process launcher = pipeline.get(0);
    BufferedReader out = pipeline.get(1).inputReader(UTF_8);
    assertThat(out.readLine()).isEqualTo("1");
    List<ProcessHandle> java = launcher.descendants().toList();
    try {
      sh("kill -" + signal + " " + launcher.pid());
      assertThat(launcher.waitFor()).isEqualTo(status);
      out.transferTo(Writer.nullWriter());
      assertThat(new Shell(folder).names()).containsExactly("a.cv");
    } finally {
      java.forEach(ProcessHandle::destroyForcibly);
    }
  }

  @Test
  void javaGetsTheDescriptorsThatItsArgumentsName() throws Exception {
    Files.writeString(folder.resolve("a.ff"), "1 on [1, 0]");
    String render =
        "linework render /dev/fd/3 --language firefly --format trace --output=/dev/fd/5";
    assertThat(sh(render + " 3<a.ff 5>&1 | cat")).isEqualTo(new Result(0, "line 0 0 1 0\n", ""));
  }

  @Test
  void aCacheThatCannotBeWrittenIsNoError() throws Exception {
    assertThat(sh("touch file; LINEWORK_CACHE=file/cache linework --version")).isEqualTo(VERSION);
  }

  @Test
  void theClassArchiveIsMadeOnFirstUseAndAgainAfterAChangeOrAFailure() throws Exception {
    // Java 17 archives nothing from a jar whose path has a space.
    Installation plain = Installation.in(folder.resolve("plain"));
    String script =
        """
        export LINEWORK_CACHE="$PWD/my cache"
        loaded() {
          _JAVA_OPTIONS=-Xlog:class+load linework warm-up 2>&1 | sed -n 's/.*cli.Main source: \\([a-z]*\\).*/\\1/p'
        }
        mkdir 'my cache'
        echo /gone/linework.jar | tee 'my cache/old.jsa' >'my cache/old.jsa.stamp'
        linework --version & linework --version
        wait
        for second in $(seq 120); do
          ls 'my cache' | grep -v old | grep -q stamp && break
          sleep 1
        done
        ls 'my cache' | grep -c 'jsa$'
        loaded
        touch -t 202001010000 plain/target/linework.jar
        (ulimit -f 8; linework warm-up 2>&1)
        JAVA_TOOL_OPTIONS=-XX:+UseG1GC linework warm-up 2>/dev/null
        loaded
        """;
    String failure = "linework: Java could not make a class archive; Linework works without one\n";
    assertThat(plain.run(folder, script))
        .isEqualTo(
            new Result(0, VERSION.out().repeat(2) + "1\nshared\n" + failure + "shared\n", ""));

    // Damage that keeps the size and the time, and then a truncation, which is mended.
    String damage =
        """
        export LINEWORK_CACHE="$PWD/my cache"
        archive=$(ls "$LINEWORK_CACHE"/*.jsa)
        touch -r "$archive" time
        dd if=/dev/zero of="$archive" bs=4096 seek=1 count=2000 conv=notrunc 2>/dev/null
        touch -r time "$archive"
        linework --version
        dd if=/dev/null of="$archive" bs=4096 seek=1000 2>/dev/null
        linework --version
        linework warm-up && [ $(wc -c <"$archive") -gt 4096000 ]
        """;
    assertThat(plain.run(folder, damage)).isEqualTo(new Result(0, VERSION.out().repeat(2), ""));
  }

  private Result sh(String script) throws Exception {
    return installation.run(folder, script);
  }
}
